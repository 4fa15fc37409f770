package univac.os3.spool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.SystemUtils;
import univac.os3.message.ProgramMessage;
import univac.os3.program.StepFailure;

/** Names the spool's files. Job control allows only capitals, digits and {@code $#@_-} in an LFD name. */
record HostNames(boolean ignoresCase, boolean reservesDevices) {

    private static final Pattern LFD = Pattern.compile("[A-Z0-9$#@_-]{1,8}");
    private static final Set<String> SYSTEM_FILES = Set.of("LOG", "CONSOLE");

    /** Windows takes these for devices, whatever follows a period. */
    private static final Pattern DEVICE = Pattern.compile("CON|PRN|AUX|NUL|(COM|LPT)\\d");

    /** Asks the host about a folder that has a log. */
    static HostNames of(Path folder) {
        Path capitals = folder.resolve("LOG.txt");
        try {
            return new HostNames(
                    Files.exists(capitals) && Files.isSameFile(capitals, folder.resolve(SpoolFiles.LOG)),
                    SystemUtils.IS_OS_WINDOWS);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static boolean isLfd(String name) {
        return LFD.matcher(name).matches();
    }

    String printer(String lfd) {
        return stem(lfd) + (ignoresCase && SYSTEM_FILES.contains(lfd) ? ".printer.txt" : ".txt");
    }

    String punch(String lfd) {
        return stem(lfd) + SpoolFiles.CARDS;
    }

    private String stem(String lfd) {
        if (!isLfd(lfd)) {
            throw new StepFailure(ProgramMessage.UNSUPPORTED_SPOOL_NAME, lfd);
        }
        return reservesDevices && DEVICE.matcher(lfd).matches() ? lfd + "+" : lfd;
    }
}
