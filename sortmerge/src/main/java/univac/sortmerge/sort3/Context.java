package univac.sortmerge.sort3;

import java.time.LocalDate;
import java.util.List;
import univac.codes.Ebcdic;
import univac.os3.program.SourceCard;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Word;

/** What the record type and field cards are read with. It gathers the spans that they name, to be checked later. */
record Context(Faults faults, Header header, byte[] ranks, LocalDate today, List<Span> spans) {
    Span span(SourceCard card, int column, int longest) {
        Span span = Span.read(faults, card, column, longest);
        spans.add(span);
        return span;
    }

    Word column(SourceCard card, int column) {
        return faults.columns(card, column, column);
    }

    byte character(SourceCard card, int column) {
        return Ebcdic.encode(column(card, column).asPunched().charAt(0));
    }

    /** Changes a field to what it collates as. */
    byte[] collated(byte[] field, Portion portion) {
        if (!portion.isSigned()) {
            KeyFormat.translate(field, 0, field.length, ranks);
        }
        return portion.mask(field);
    }
}
