package univac.console.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.cpu.Model;
import univac.disks.DiscType;
import univac.jcl.DeviceKind;
import univac.os3.supervisor.Limits;

/**
 * What a site's YAML file says.
 *
 * @param devices the logical unit numbers that the site overrides
 * @param volumes the system pack first
 */
public record Configuration(Model model, Limits limits, Map<Integer, DeviceKind> devices, List<Volume> volumes) {
    /** What a new site's file says. A temporary site starts sooner for not reading it. */
    static final Configuration USUAL = new Configuration(
            Model.UNIVAC_9030,
            Limits.USUAL,
            Map.of(),
            List.of(
                    Volume.pack("REL042", DiscType.D8430),
                    Volume.pack("DSP001", DiscType.D8411),
                    Volume.reel("TAP001"),
                    Volume.reel("TAP002")));

    /**
     * A pack or a reel of the site's own.
     *
     * @param type absent for a reel
     * @param file its image, relative to the site's folder
     */
    public record Volume(String serial, Optional<DiscType> type, String file, boolean readOnly) {
        static Volume pack(String serial, DiscType type) {
            return new Volume(serial, Optional.of(type), usualFile(serial, true), false);
        }

        static Volume reel(String serial) {
            return new Volume(serial, Optional.empty(), usualFile(serial, false), false);
        }

        static String usualFile(String serial, boolean pack) {
            return "volumes/" + serial + (pack ? ".ckd" : ".aws");
        }
    }
}
