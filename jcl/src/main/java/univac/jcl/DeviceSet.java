package univac.jcl;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/**
 * A device assignment set: the statements from DVC to LFD.
 *
 * @param optional whether the job goes on without the file when its volume is not mounted
 * @param extent the first of the allocations, which gives the file its type and its increment
 */
public record DeviceSet(
        DeviceKind kind,
        boolean optional,
        Volumes volumes,
        Optional<Extent> extent,
        FileLabel label,
        DataDefinition definition,
        Optional<Form> form,
        Optional<Spooling> spooling,
        LogicalFile file,
        Lifetime lifetime,
        List<Allocation> allocations,
        CatalogueUse catalogue) {
    public DeviceSet {
        allocations = List.copyOf(allocations);
    }

    /** A set that has at most one EXT, and neither passwords nor generations. */
    public DeviceSet(
            DeviceKind kind,
            boolean optional,
            Volumes volumes,
            Optional<Extent> extent,
            FileLabel label,
            DataDefinition definition,
            Optional<Form> form,
            Optional<Spooling> spooling,
            LogicalFile file,
            Lifetime lifetime) {
        this(
                kind,
                optional,
                volumes,
                extent,
                label,
                definition,
                form,
                spooling,
                file,
                lifetime,
                extent.map(space -> new Allocation(0, OptionalInt.empty(), space)).stream()
                        .toList(),
                CatalogueUse.NONE);
    }

    /**
     * A part of the space that the set's EXT statements ask for.
     *
     * @param volume the place of its pack among those of VOL, from 0
     * @param cylinder where it must start, if EXT says so
     */
    @API(status = API.Status.INTERNAL)
    public record Allocation(int volume, OptionalInt cylinder, Extent space) {}

    /**
     * What LBL says to the catalogue.
     *
     * @param newGenerationOf the name of the generations, if the file is one that is not yet in the catalogue
     */
    @API(status = API.Status.INTERNAL)
    public record CatalogueUse(Passwords passwords, Optional<String> newGenerationOf) {
        @API(status = API.Status.INTERNAL)
        public static final CatalogueUse NONE = new CatalogueUse(Passwords.NONE, Optional.empty());
    }

    @API(status = API.Status.INTERNAL)
    public DeviceSet unchecked() {
        Volumes any = volumes instanceof Volumes.Named named ? new Volumes.Named(named.serials(), false) : volumes;
        return new DeviceSet(
                kind, optional, any, extent, label, definition, form, spooling, file, lifetime, allocations, catalogue);
    }

    /** Which volumes hold the file. */
    public sealed interface Volumes {
        /** By VOL. Labels are not checked after (NOV) or OPTION NOVOL. */
        record Named(List<String> serials, boolean checked) implements Volumes {
            public Named {
                serials = List.copyOf(serials);
            }
        }

        enum Unnamed implements Volumes {
            /** No VOL: the next mounted volume that the job does not name. */
            NEXT,
            /** DVC RES or DVC RUN. */
            SYSTEM_PACK,
            /** VOL SCRATCH. */
            BLANK_REEL
        }
    }

    /**
     * The space that EXT asks for.
     *
     * @param type ST, SQ, MI, DA, IS, NI or IR
     * @param increment cylinders added each time that the file is full
     * @param blockSize bytes in each block, when the unit is BLK
     */
    public record Extent(String type, boolean contiguous, int increment, Unit unit, int amount, int blockSize) {
        public enum Unit {
            CYL,
            TRK,
            BLK
        }

        @API(status = API.Status.INTERNAL)
        public Extent sized(Unit newUnit, int newAmount, int newBlockSize) {
            return new Extent(type, contiguous, increment, newUnit, newAmount, newBlockSize);
        }
    }

    /**
     * What LBL says. With no LBL, the name is the LFD name.
     *
     * @param given whether there was an LBL statement
     * @param sequence the file's place on its reel, from 1
     */
    public record FileLabel(
            String name,
            boolean given,
            Optional<LocalDate> expires,
            OptionalInt retentionDays,
            Optional<LocalDate> created,
            OptionalInt sequence,
            OptionalInt generation,
            OptionalInt version) {
        @API(status = API.Status.INTERNAL)
        public static FileLabel named(String name, boolean given) {
            OptionalInt none = OptionalInt.empty();
            return new FileLabel(name, given, Optional.empty(), none, Optional.empty(), none, none, none);
        }

        @API(status = API.Status.INTERNAL)
        public FileLabel placed(OptionalInt usual) {
            OptionalInt place = sequence.isPresent() ? sequence : usual;
            return new FileLabel(name, given, expires, retentionDays, created, place, generation, version);
        }
    }

    /**
     * The paper that VFB describes.
     *
     * @param skipCodes the lines at which each skip code stops
     */
    public record Form(int length, int overflow, Map<Integer, List<Integer>> skipCodes) {
        public Form {
            skipCodes = Map.copyOf(skipCodes);
        }
    }

    /**
     * What SPL says of a printer or punch file.
     *
     * @param formName the stationery, or nothing for the usual
     */
    public record Spooling(boolean held, boolean retained, int copies, String formName) {
        /** For the operator. */
        public String describe() {
            return copies
                    + (copies == 1 ? " COPY" : " COPIES")
                    + (formName.isEmpty() ? "" : " ON FORM " + formName)
                    + (held ? ", TO BE HELD" : "")
                    + (retained ? ", TO BE RETAINED" : "");
        }
    }

    /**
     * What LFD says.
     *
     * @param accepting whether the file's labels describe its records, in place of the program
     */
    public record LogicalFile(String name, boolean readOnly, boolean accepting, Disposition disposition) {
        @API(status = API.Status.INTERNAL)
        public static LogicalFile named(String name) {
            return new LogicalFile(name, false, false, Disposition.AS_OPENED);
        }
    }

    public enum Disposition {
        AS_OPENED,
        /** The file is written from its start. */
        INIT,
        /** Output is added to the file's end. */
        EXTEND
    }

    /** How long the file is kept. */
    public enum Lifetime {
        PERMANENT,
        JOB,
        STEP
    }
}
