package univac.os3.spool;

import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apiguardian.api.API;

/** The names of the files in a job's folder, for those who read them. {@link HostNames} makes them. */
@API(status = API.Status.INTERNAL)
public final class SpoolFiles {
    public static final String LOG = "log.txt";
    public static final String CONSOLE = "console.txt";

    /** The printer file on which the system's programs print their listings. */
    public static final String LISTINGS = "PRNTR.txt";

    /** The printer file that has what COBOL programs DISPLAY. */
    public static final String DISPLAYED = "SYSLST.txt";

    /** How the name of a punch file ends. */
    public static final String CARDS = ".cards";

    private SpoolFiles() {}

    /** The LFD name of a printer or punch file. A name that Windows would take for a device has a plus sign added. */
    public static String lfdOf(Path file) {
        return Strings.CS.removeEnd(StringUtils.substringBefore(String.valueOf(file.getFileName()), '.'), "+");
    }
}
