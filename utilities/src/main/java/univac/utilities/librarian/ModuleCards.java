package univac.utilities.librarian;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.utilities.media.Member;
import univac.utilities.patch.Patcher;
import univac.utilities.step.ControlCard;
import univac.utilities.step.WrongCard;

/** Modules as cards. Those of an object or load module give an offset and up to 32 bytes, in hexadecimal. */
final class ModuleCards {
    private static final int BYTES_A_CARD = 32;
    private static final Pattern BINARY = Pattern.compile("(\\p{XDigit}{6})  ((?:\\p{XDigit}{2}){1,32})(?: .*)?");

    private ModuleCards() {}

    static List<String> cards(Member member, byte[] content) {
        int width = member.hasCards() ? CardDeck.COLUMNS : BYTES_A_CARD;
        List<String> cards = new ArrayList<>();
        for (int at = 0; at < content.length; at += width) {
            byte[] part = ArrayUtils.subarray(content, at, at + width);
            cards.add(
                    member.hasCards()
                            ? Ebcdic.decode(part)
                            : "%06X  %s"
                                    .formatted(
                                            at, HexFormat.of().withUpperCase().formatHex(part)));
        }
        return cards;
    }

    /** Throws {@link WrongCard} if the cards of an object or load module are not all there, in order. */
    static byte[] content(Member member, List<String> cards) {
        if (member.hasCards()) {
            ByteBuffer images = ByteBuffer.allocate(cards.size() * CardDeck.COLUMNS);
            cards.forEach(card -> images.put(Ebcdic.encode(card, CardDeck.COLUMNS)));
            return images.array();
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (String card : cards) {
            if (StringUtils.left(card, ControlCard.BEFORE_SEQUENCE).isBlank()) {
                continue;
            }
            Matcher fields = BINARY.matcher(StringUtils.left(card, ControlCard.BEFORE_SEQUENCE));
            WrongCard.unless(
                    fields.matches() && Integer.parseInt(fields.group(1), 16) == content.size(),
                    "THE CARD THAT COP.P PUNCHED FOR OFFSET %06X IS MISSING OR OUT OF PLACE".formatted(content.size()));
            content.writeBytes(HexFormat.of().parseHex(fields.group(2)));
        }
        return Patcher.changed(member, content.toByteArray(), List.of());
    }
}
