package univac.os3.program;

import java.util.List;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;

/**
 * A program's own labels on one reel of a file, which follow the system's.
 *
 * @param header those after HDR
 * @param trailer those after EOV or EOF
 */
@API(status = API.Status.INTERNAL)
public record UserLabels(List<byte[]> header, List<byte[]> trailer) {
    public static final int LENGTH = 80;
    public static final UserLabels NONE = new UserLabels(List.of(), List.of());

    public static UserLabels header(List<byte[]> labels) {
        return new UserLabels(labels, List.of());
    }

    public static UserLabels trailer(List<byte[]> labels) {
        return new UserLabels(List.of(), labels);
    }

    public static boolean isUserLabel(byte[] label) {
        String text = Ebcdic.decode(label);
        return text.startsWith("UHL") || text.startsWith("UTL");
    }
}
