package univac.console.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import univac.cpu.Model;
import univac.disks.DiscType;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.jcl.DeviceKind;
import univac.os3.supervisor.Limits;

/**
 * What a site's YAML file says.
 *
 * @param slots how many jobs may be active at once, when the site says
 * @param devices the logical unit numbers that the site overrides
 * @param volumes the system pack first
 * @param undo whether an undo record is kept of each image that is written
 */
public record Configuration(
        Model model,
        Limits limits,
        OptionalInt slots,
        Map<Integer, DeviceKind> devices,
        List<Volume> volumes,
        boolean undo) {
    /** What a new site's file says. A temporary site starts sooner for not reading it. */
    public static final Configuration USUAL = new Configuration(
            Model.UNIVAC_9030,
            Limits.USUAL,
            OptionalInt.empty(),
            Map.of(),
            List.of(
                    Volume.pack("REL042", DiscType.D8430),
                    Volume.pack("DSP001", DiscType.D8411),
                    Volume.reel("TAP001"),
                    Volume.reel("TAP002")));

    /** Describes a site that keeps undo records. */
    public Configuration(
            Model model, Limits limits, OptionalInt slots, Map<Integer, DeviceKind> devices, List<Volume> volumes) {
        this(model, limits, slots, devices, volumes, true);
    }

    /**
     * A pack or a reel of the site's own.
     *
     * @param medium what to make if the image is missing
     * @param file its image, relative to the site's folder
     * @param shadow whether jobs write on a temporary copy, so that the file never changes
     * @param codePage the code of the text in its sequential files, as in a {@link Mount}
     * @param salvage whether jobs go on past damage
     */
    public record Volume(
            String serial,
            Medium medium,
            String file,
            boolean readOnly,
            boolean shadow,
            Optional<String> codePage,
            boolean salvage) {
        /** Describes a volume that is not a shadow. */
        public Volume(String serial, Medium medium, String file, boolean readOnly) {
            this(serial, medium, file, readOnly, false, Optional.empty(), false);
        }

        static Volume pack(String serial, DiscType type) {
            return usual(serial, new Medium.Pack(type));
        }

        static Volume reel(String serial) {
            return usual(serial, new Medium.Reel(TapeFormat.AWS));
        }

        static String usualFile(String serial, String suffix) {
            return "volumes/" + serial + "." + suffix;
        }

        private static Volume usual(String serial, Medium medium) {
            return new Volume(serial, medium, usualFile(serial, medium.suffix()), false);
        }
    }
}
