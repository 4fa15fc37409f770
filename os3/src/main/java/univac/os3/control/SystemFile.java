package univac.os3.control;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.os3.data.Assignment;
import univac.os3.data.DataManagement;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;

/** A library of cards on SYSRES. It is allocated only when something is filed, so that looking changes nothing. */
record SystemFile(DataManagement data, String systemSerial, String label) {
    List<String> names(ModuleType type) {
        return existing().map(library -> library.names(type)).orElse(List.of());
    }

    Optional<List<String>> read(ModuleType type, String name) {
        return existing()
                .flatMap(library -> library.read(type, name))
                .map(codes -> IntStream.range(0, codes.length / CardDeck.COLUMNS)
                        .mapToObj(card -> Ebcdic.decode(codes, card * CardDeck.COLUMNS, CardDeck.COLUMNS))
                        .map(text -> StringUtils.stripEnd(text, " "))
                        .toList());
    }

    void write(ModuleType type, String name, List<String> cards) {
        String text = cards.stream()
                .map(card -> StringUtils.rightPad(card, CardDeck.COLUMNS))
                .collect(Collectors.joining());
        library().write(type, name, Ebcdic.encode(text));
    }

    boolean delete(ModuleType type, String name) {
        return existing().map(library -> library.delete(type, name)).orElse(false);
    }

    private Optional<Library> existing() {
        return data.files(systemSerial).stream()
                .filter(file -> file.name().equals(label) && file.contents() != null)
                .findFirst()
                .map(file -> library());
    }

    private Library library() {
        return data.library(Assignment.Disc.library(systemSerial, label));
    }
}
