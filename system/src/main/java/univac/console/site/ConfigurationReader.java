package univac.console.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.codes.page.CodePage;
import univac.console.site.Configuration.Volume;
import univac.cpu.Model;
import univac.disks.DiscType;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.jcl.DeviceKind;
import univac.os3.supervisor.Limits;
import univac.os3.supervisor.Setup;

/** Reads the keys of a site's YAML. */
final class ConfigurationReader {
    private static final int VERSION = 1;
    private static final String SERIAL = "1 to 6 letters or digits";
    private static final String SYSRES_TYPES = "8411, 8414 or 8430";
    private static final String COUNT = "a whole number from 1";

    private final List<Volume> volumes = new ArrayList<>();

    private ConfigurationReader() {}

    static Optional<Configuration> read(YamlSection site) {
        return new ConfigurationReader().configuration(site);
    }

    private Optional<Configuration> configuration(YamlSection site) {
        int version = site.required("version", String.valueOf(VERSION), ConfigurationReader::count)
                .orElse(VERSION);
        if (version > VERSION) {
            site.faultAt("version", "this site has version " + version + ", and needs a newer u9400");
            return Optional.empty();
        }
        Model model = site.value("model", "9400 or 90/30", Model::titled).orElse(Model.UNIVAC_9030);
        Limits limits = limits(site.section("limits"));
        OptionalInt slots = site.value("slots", "from 1 to " + Setup.MOST_SLOTS, ConfigurationReader::slots)
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        Map<Integer, DeviceKind> devices = devices(site.section("devices"));
        systemPack(site.section("sysres"));
        for (YamlSection pack : site.list("packs")) {
            Optional<String> serial = pack.required("serial", SERIAL, YamlSection::serial);
            Medium type = pack.required("type", Medium.DISC_TYPES, Medium::disc).orElse(new Medium.Disc8410());
            volume(pack, serial, type, pack.flag("read-only", false));
        }
        for (YamlSection reel : site.list("reels")) {
            Optional<String> serial = reel.required("serial", SERIAL, YamlSection::serial);
            volume(reel, serial, new Medium.Reel(TapeFormat.AWS), reel.flag("read-only", false));
        }
        boolean undo = site.flag("undo", true);
        site.finish();
        return Optional.of(new Configuration(model, limits, slots, Map.copyOf(devices), List.copyOf(volumes), undo));
    }

    private static Limits limits(YamlSection section) {
        Limits limits = new Limits(
                section.value("minutes", COUNT, ConfigurationReader::count).orElse(Limits.USUAL.minutes()),
                section.value("pages", COUNT, ConfigurationReader::count).orElse(Limits.USUAL.pages()));
        section.finish();
        return limits;
    }

    private static Map<Integer, DeviceKind> devices(YamlSection section) {
        Map<Integer, DeviceKind> devices = new HashMap<>();
        for (String unit : section.keys()) {
            if (unit.matches("\\d{1,3}")) {
                section.value(unit, "reader, punch, printer, tape or disc", ConfigurationReader::deviceKind)
                        .ifPresent(kind -> devices.put(Integer.parseInt(unit), kind));
            } else {
                section.faultAt(unit, "a device's key is its logical unit number, not '" + unit + "'");
            }
        }
        return devices;
    }

    private void systemPack(YamlSection section) {
        String serial = section.value("serial", SERIAL, YamlSection::serial).orElse("REL042");
        DiscType type = section.value("type", SYSRES_TYPES, DiscType::titled).orElse(DiscType.D8430);
        volume(section, Optional.of(serial), new Medium.Pack(type), false);
    }

    private void volume(YamlSection section, Optional<String> serial, Medium usual, boolean readOnly) {
        Optional<String> named =
                section.value("file", "a file name", name -> Optional.of(name).filter(text -> !text.isBlank()));
        Optional<String> file = named.map(name -> Strings.CI.removeEnd(name, ",shadow"));
        boolean shadow = section.flag("shadow", false) || !file.equals(named);
        if (shadow && readOnly) {
            section.fault("a volume cannot be both read-only and a shadow");
        }
        boolean sysres = volumes.isEmpty();
        Optional<String> page = sysres
                ? Optional.empty()
                : section.value(
                        "code-page",
                        CodePage.NAMES,
                        name -> CodePage.named(name).map(CodePage::name));
        boolean salvage = !sysres && section.flag("salvage", false);
        if (shadow && salvage) {
            section.fault("a volume that is salvaged is read-only, so it cannot be a shadow");
        }
        section.finish();
        Medium medium = file.filter(name -> usual instanceof Medium.Reel)
                .flatMap(name -> TapeFormat.ofSuffix(StringUtils.substringAfterLast(name, '.')))
                .<Medium>map(Medium.Reel::new)
                .orElse(usual);
        serial.ifPresent(name -> {
            if (volumes.stream().anyMatch(volume -> volume.serial().equals(name))) {
                section.fault("another volume has the serial " + name);
            }
            volumes.add(new Volume(
                    name,
                    medium,
                    file.orElse(Volume.usualFile(name, medium.suffix())),
                    readOnly || salvage,
                    shadow,
                    page,
                    salvage));
        });
    }

    private static Optional<Integer> count(String text) {
        return text.matches("[1-9]\\d{0,7}") ? Optional.of(Integer.parseInt(text)) : Optional.empty();
    }

    private static Optional<Integer> slots(String text) {
        return count(text).filter(slots -> slots <= Setup.MOST_SLOTS);
    }

    private static Optional<DeviceKind> deviceKind(String name) {
        return Optional.ofNullable(EnumUtils.getEnumIgnoreCase(DeviceKind.class, name));
    }
}
