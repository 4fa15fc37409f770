package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.function.Function;

/** The ways in which editors and transfers leave a text without changing what it says. */
enum Saving {
    CR_LF(text -> utf8(text.replace("\n", "\r\n"))),
    CR(text -> utf8(text.replace('\n', '\r'))),
    NO_LAST_LINE_END(text -> utf8(text.stripTrailing())),
    CTRL_Z(text -> utf8(text.replace("\n", "\r\n") + "\u001A")),
    TRAILING_BLANKS(text -> utf8(text.replace("\n", " ".repeat(90) + "\t\n"))),
    FORM_FEEDS(text -> utf8(text.replaceAll("(.*\n)(.*\n)(.*\n)", "\f$1\f\n$2$3"))),
    TABS(text -> utf8(text.replaceAll("(?m)^ {8}", "\t"))),
    UTF_8_WITH_MARK(text -> utf8("\uFEFF" + text)),
    UTF_16_WITH_MARK(text -> text.getBytes(UTF_16)),
    UTF_16_LITTLE(text -> text.getBytes(UTF_16LE)),
    UTF_16_BIG(text -> text.getBytes(UTF_16BE)),
    WINDOWS_1252(text -> text.getBytes(Charset.forName("windows-1252")));

    private final Function<String, byte[]> saver;

    Saving(Function<String, byte[]> saver) {
        this.saver = saver;
    }

    byte[] of(String text) {
        return saver.apply(text);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }
}
