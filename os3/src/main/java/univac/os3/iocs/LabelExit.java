package univac.os3.iocs;

import java.util.List;
import univac.os3.data.PhysicalFile;
import univac.os3.iocs.FileTable.Word;
import univac.os3.program.LabelRoutine;
import univac.os3.program.LabelRoutine.Occasion;
import univac.os3.program.OwnCode;
import univac.os3.program.UserLabels;

/** A DTFMT's LABADDR routine, which is called for each UHL and UTL label. */
record LabelExit(FileTable table, OwnCode code) {
    private static final int MOST = 8;

    boolean isWanted() {
        return table.kind() == FileTable.Kind.DTFMT && table.get(Word.LABEL_EXIT) != 0;
    }

    /** Shows the routine the header or trailer labels that the reel has just passed. */
    void read(PhysicalFile file, boolean header) {
        routine().read(file.userLabels(header), occasion(header));
    }

    /** Has the routine make its labels, which are written with the system's as the work opens or closes the file. */
    void write(PhysicalFile file, boolean header, Runnable work) {
        List<byte[]> labels = routine().write(occasion(header), MOST, number -> (header ? "UHL" : "UTL") + number);
        file.withUserLabels(labels, work);
    }

    private static Occasion occasion(boolean header) {
        return header ? Occasion.OPENING : Occasion.END_OF_FILE;
    }

    private LabelRoutine routine() {
        return new LabelRoutine(code, table.labelArea(), this::call);
    }

    private void call() {
        int back = table.labelArea() + UserLabels.LENGTH;
        code.setRegister(1, table.labelArea());
        code.setRegister(14, back);
        code.setRegister(15, table.address());
        code.call(table.get(Word.LABEL_EXIT), back, back + Short.BYTES);
        code.setRegister(1, table.address());
    }
}
