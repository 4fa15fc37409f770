package univac.os3.control;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import univac.jcl.Action;
import univac.jcl.Card;
import univac.jcl.DataSet;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet;
import univac.jcl.DeviceSet.Lifetime;
import univac.jcl.DeviceSet.Volumes;
import univac.jcl.Input;
import univac.jcl.Job;
import univac.os3.library.Libraries;

/** The volumes and files that a job may use. It starts only when it can have them all, so no two jobs can deadlock. */
@API(status = API.Status.INTERNAL)
public final class Claims {
    private static final String WHOLE = "";
    private static final String UNKNOWN = "*";

    /** Stands for a job's temporary files, which no other job can name. */
    private static final String PRIVATE = "*";

    private static final Pattern SYSTEM_FILE = Pattern.compile("\\$Y\\$(?!RUN)|LOAD\\$LIB");

    private final String systemSerial;
    private final Set<Claim> claims = new LinkedHashSet<>();
    private boolean namesSystemFile;

    private record Claim(String volume, String file, boolean exclusive) {
        String title() {
            String place = volume.equals(UNKNOWN) ? "A VOLUME" : "VOLUME " + volume;
            return file.equals(WHOLE) || file.equals(PRIVATE) ? place : "FILE " + file + " ON " + place;
        }
    }

    public Claims(Job job, String systemSerial) {
        this.systemSerial = systemSerial;
        claims.add(new Claim(systemSerial, PRIVATE, false));
        for (Action action : job.errors().isEmpty() ? job.actions() : List.<Action>of()) {
            if (action instanceof Action.Assign assign) {
                add(assign.set());
            } else if (scratchesUnnamedFiles(action)) {
                claims.add(new Claim(UNKNOWN, WHOLE, true));
                claims.add(new Claim(systemSerial, WHOLE, true));
            } else if (action instanceof Action.Execute step) {
                namesSystemFile |= step.stream().stream()
                        .flatMap(Claims::cards)
                        .anyMatch(card -> SYSTEM_FILE.matcher(card.text()).find());
            }
        }
    }

    /** What both jobs need and cannot share. */
    public Optional<String> conflict(Claims other) {
        return claims.stream()
                .filter(mine -> other.claims.stream().anyMatch(theirs -> clash(mine, theirs)))
                .findFirst()
                .map(Claim::title);
    }

    /** Whether the job may change a system library, which any later job may read without saying so. */
    public boolean namesSystemFile() {
        return namesSystemFile;
    }

    public boolean mayUse(String serial) {
        return claims.stream().anyMatch(claim -> sameVolume(claim.volume(), serial));
    }

    private static boolean scratchesUnnamedFiles(Action action) {
        return action instanceof Action.ScratchExpired
                || action instanceof Action.ScratchPrefixed
                || (action instanceof Action.Catalogue entry && entry.terms().scratching())
                || (action instanceof Action.Decatalogue removal
                        && removal.terms().scratching());
    }

    private static Stream<Card> cards(Input input) {
        if (input instanceof Input.Parameter parameter) {
            return Stream.of(parameter.operands());
        }
        return input instanceof DataSet set ? set.cards().stream() : Stream.empty();
    }

    private void add(DeviceSet set) {
        if (set.kind() != DeviceKind.DISC && set.kind() != DeviceKind.TAPE) {
            return;
        }
        String label = set.label().name();
        boolean temporary =
                set.kind() == DeviceKind.DISC && (set.lifetime() != Lifetime.PERMANENT || label.equals(Libraries.RUN));
        // A disc set with neither LBL nor EXT is how a utility is given a whole pack.
        boolean whole = set.kind() == DeviceKind.TAPE
                || (!set.label().given() && set.extent().isEmpty());
        boolean exclusive = set.kind() == DeviceKind.TAPE || !set.file().readOnly();
        namesSystemFile |= SYSTEM_FILE.matcher(label).find();
        for (String volume : volumes(set)) {
            claims.add(
                    temporary
                            ? new Claim(volume, PRIVATE, false)
                            : new Claim(volume, whole ? WHOLE : label, exclusive));
        }
    }

    private List<String> volumes(DeviceSet set) {
        if (set.volumes() instanceof Volumes.Named named) {
            return named.serials();
        }
        if (set.kind() == DeviceKind.TAPE) {
            return List.of(UNKNOWN);
        }
        return set.volumes() == Volumes.Unnamed.SYSTEM_PACK ? List.of(systemSerial) : List.of(UNKNOWN, systemSerial);
    }

    private boolean clash(Claim one, Claim other) {
        return (one.exclusive() || other.exclusive())
                && sameVolume(one.volume(), other.volume())
                && (one.file().equals(other.file())
                        || one.file().equals(WHOLE)
                        || other.file().equals(WHOLE));
    }

    private boolean sameVolume(String one, String other) {
        boolean eitherUnknown = one.equals(UNKNOWN) || other.equals(UNKNOWN);
        return one.equals(other) || (eitherUnknown && !one.equals(systemSerial) && !other.equals(systemSerial));
    }
}
