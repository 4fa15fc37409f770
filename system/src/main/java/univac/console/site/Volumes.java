package univac.console.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import univac.disks.CkdPack;
import univac.disks.FileLabel;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.Medium;
import univac.disks.Reading;
import univac.disks.SectorPack;
import univac.disks.TapeImage;
import univac.disks.TapeItem;
import univac.disks.TapeLabels;
import univac.disks.VolumeLabel;
import univac.disks.Vtoc;
import univac.disks.store.Host;
import univac.disks.store.MountMode;
import univac.os3.data.Drives;
import univac.os3.supervisor.VolumeStore;

/**
 * The volumes of one run. One that is brought stands in for the site's own of that serial, and the site's are made when
 * a job first names them.
 */
public final class Volumes implements VolumeStore, AutoCloseable {
    private static final Pattern TEMPORARY = Pattern.compile("\\$(SCR\\d|JOB\\d|Y\\$RUN).*");

    private final Path folder;
    private final String systemSerial;
    private final boolean kept;
    private final boolean lasting;
    private final boolean undo;
    private final Map<String, Configuration.Volume> declared = new LinkedHashMap<>();
    private final Map<String, Volume> open = new HashMap<>();
    private final List<String> brought = new ArrayList<>();
    private final Map<String, Path> files = new HashMap<>();
    private final Map<String, Long> changesSeen = new HashMap<>();
    private final Map<String, Image> byIdentity = new HashMap<>();
    private final Set<String> aside = new HashSet<>();
    private int lastBlankReel;

    /** Packs that nobody will keep are made sparse, which is quicker, though Hercules cannot read them. */
    public Volumes(Site site, boolean kept) {
        this.kept = kept;
        folder = site.folder();
        lasting = site.isLasting();
        undo = site.configuration().undo();
        systemSerial = site.configuration().volumes().get(0).serial();
        site.configuration().volumes().forEach(volume -> declared.put(volume.serial(), volume));
    }

    /** Gives the serial under which the image is now known. */
    public String bring(Mount mount) {
        Volume volume = open(Host.LOCAL, mount, mount.mode(undo));
        String serial = mount.serial().or(volume::label).orElse("");
        Optional<String> objection = objection(serial);
        if (objection.isPresent()) {
            shut(volume);
            throw new SiteException("%s: %s; give it a name, as in --mount VOL001=%s"
                    .formatted(mount.file(), objection.get(), mount.file()));
        }
        // The first release did not know ASCII labels, so its scripts give such a reel a serial of their own.
        boolean renamed = mount.serial().isPresent() && hasAsciiLabels(volume.image());
        open.put(serial, renamed ? new Volume(volume.image(), Optional.of(serial)) : volume);
        aside.remove(serial);
        brought.add(serial);
        files.put(serial, mount.file());
        return serial;
    }

    /** Brings an image that goes with the run, and so needs no care against a crash. */
    @API(status = API.Status.INTERNAL)
    public void bringScratch(String serial, Path image) {
        objection(serial).ifPresent(objection -> {
            throw new SiteException(objection);
        });
        open.put(serial, open(Host.TEMPORARY, new Mount(Optional.empty(), image, false), MountMode.DIRECT));
    }

    public boolean isOpen(String serial) {
        return open.containsKey(serial);
    }

    /** Closes an image that is on no drive. One of the site's own is opened again when a job names it. */
    public void remove(String serial) {
        aside.remove(serial);
        brought.remove(serial);
        files.remove(serial);
        changesSeen.remove(serial);
        Optional.ofNullable(open.remove(serial)).ifPresent(this::shut);
    }

    /** Keeps a volume from jobs, which then ask for it to be mounted, or gives it back. Its image stays open. */
    @API(status = API.Status.INTERNAL)
    public void setAside(String serial, boolean away) {
        if (away) {
            aside.add(serial);
        } else {
            aside.remove(serial);
        }
    }

    /** The volumes that have been set aside. */
    @API(status = API.Status.INTERNAL)
    public Set<String> aside() {
        return Set.copyOf(aside);
    }

    /** A volume whose image is open, even if it has been set aside. */
    @API(status = API.Status.INTERNAL)
    public Optional<Volume> opened(String serial) {
        return Optional.ofNullable(open.get(serial));
    }

    /** What one of the site's own volumes is, whether or not its image has been made. */
    @API(status = API.Status.INTERNAL)
    public Optional<Configuration.Volume> declared(String serial) {
        return Optional.ofNullable(declared.get(serial));
    }

    /** Gives the site another volume of its own, for this run. Its image is made when it is first wanted. */
    @API(status = API.Status.INTERNAL)
    public void declare(String serial, Medium medium) {
        declared.put(
                serial,
                new Configuration.Volume(
                        serial, medium, Configuration.Volume.usualFile(serial, medium.suffix()), false));
    }

    /** Where a volume is from, for the operator. */
    public String describe(String serial) {
        Volume volume = open.get(serial);
        String origin = files.containsKey(serial) ? String.valueOf(files.get(serial)) : "THE SITE'S";
        if (volume == null) {
            return origin + ", ON THE SHELF";
        }
        return origin
                + (isShadow(volume) ? ", MOUNTED AS A SHADOW" : ", MOUNTED")
                + volume.label()
                        .filter(label -> !label.equals(serial))
                        .map(label -> ", LABELLED " + label)
                        .orElse("")
                + (serial.equals(systemSerial) ? " AS SYSRES" : "");
    }

    @Override
    public String systemSerial() {
        return systemSerial;
    }

    @Override
    public Optional<Volume> find(String serial) {
        if (aside.contains(serial)) {
            return Optional.empty();
        }
        if (!open.containsKey(serial)) {
            Configuration.Volume own = declared.get(serial);
            if (own == null) {
                undeclared(serial)
                        .ifPresent(file -> open.put(serial, openOwn(new Mount(Optional.empty(), file, false))));
            } else {
                Volume volume = openOwn(new Mount(
                        Optional.empty(), made(own), own.readOnly(), own.shadow(), own.codePage(), own.salvage()));
                open.put(serial, volume);
                if (lasting
                        && serial.equals(systemSerial)
                        && volume.image() instanceof CkdPack pack
                        && !pack.isReadOnly()) {
                    sweep(pack);
                }
            }
        }
        return Optional.ofNullable(open.get(serial));
    }

    @Override
    public List<String> serials() {
        return Stream.concat(declared.keySet().stream(), brought.stream())
                .distinct()
                .filter(serial -> !aside.contains(serial))
                .toList();
    }

    @Override
    public List<String> brought() {
        return brought.stream().filter(serial -> !aside.contains(serial)).toList();
    }

    @Override
    public String blankReel() {
        String serial = Stream.generate(() -> ++lastBlankReel)
                .map(number -> String.format(Locale.ROOT, "S%05d", number))
                .filter(name -> !open.containsKey(name)
                        && !declared.containsKey(name)
                        && undeclared(name).isEmpty())
                .findFirst()
                .orElseThrow();
        declared.put(serial, Configuration.Volume.reel(serial));
        return serial;
    }

    /** The images of the site's own volumes, among these and apart from SYSRES, written since the last call. */
    public List<Path> newlyWritten(Set<String> serials) {
        List<Path> written = new ArrayList<>();
        for (String serial : new TreeSet<>(serials)) {
            Configuration.Volume own = declared.get(serial);
            Volume volume = open.get(serial);
            boolean ownFile = own != null && volume != null && !brought.contains(serial) && !isShadow(volume);
            if (own != null && ownFile && isNewlyWritten(serial)) {
                written.add(folder.resolve(own.file()));
            }
        }
        return written;
    }

    /**
     * Copies to a folder the images, among these and apart from SYSRES, that have been written since the last call and
     * would otherwise be lost: shadows, and those of a temporary site.
     */
    @API(status = API.Status.INTERNAL)
    public void deliver(Set<String> serials, Path target) {
        for (String serial : new TreeSet<>(serials)) {
            Volume volume = open.get(serial);
            boolean passing = volume != null && (isShadow(volume) || !(lasting || brought.contains(serial)));
            if (volume != null && passing && isNewlyWritten(serial)) {
                volume.image().control().copyInto(target);
            }
        }
    }

    private boolean isNewlyWritten(String serial) {
        long changes = Objects.requireNonNull(open.get(serial)).image().changes();
        return !serial.equals(systemSerial)
                && changes > Objects.requireNonNullElse(changesSeen.put(serial, changes), 0L);
    }

    private static boolean isShadow(Volume volume) {
        return volume.image().control().mode() == MountMode.SHADOW;
    }

    @Override
    public void close() {
        List<String> faults = new ArrayList<>();
        for (Volume volume : open.values()) {
            try {
                volume.image().close();
            } catch (MediaException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
        if (!faults.isEmpty()) {
            throw new SiteException(String.join("\n", faults));
        }
    }

    private Optional<String> objection(String serial) {
        if (serial.isEmpty()) {
            return Optional.of("it has no volume label");
        }
        if (serial.equals(systemSerial)) {
            return Optional.of(serial + " is the serial of the site's SYSRES");
        }
        return open.containsKey(serial) ? Optional.of("another image is mounted as " + serial) : Optional.empty();
    }

    /** An image that lies where its serial would put it. */
    private Optional<Path> undeclared(String serial) {
        return Medium.SUFFIXES.stream()
                .filter(suffix -> VolumeLabel.isSerial(serial))
                .map(suffix -> folder.resolve(Configuration.Volume.usualFile(serial, suffix)))
                .filter(Files::exists)
                .findFirst();
    }

    private Path made(Configuration.Volume volume) {
        Path file = folder.resolve(volume.file());
        if (Files.exists(file) || volume.readOnly()) {
            return file;
        }
        try {
            Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
                ownHost().forceFolder(Objects.requireNonNull(parent.getParent()));
            }
            volume.medium()
                    .create(
                            ownHost(),
                            file,
                            volume.serial(),
                            !kept || volume.serial().equals(systemSerial));
            return file;
        } catch (IOException fault) {
            throw new MediaException(file + " cannot be made: " + MediaException.causeOf(fault), fault);
        }
    }

    /** Scratches the temporary files that a killed run has left. */
    private static void sweep(CkdPack systemPack) {
        Vtoc vtoc = new Vtoc(systemPack);
        systemPack.control().nameWriter("the scratching of work files");
        for (FileLabel file : vtoc.files()) {
            if (TEMPORARY.matcher(file.name()).matches() && vtoc.faults().isEmpty()) {
                vtoc.scratch(file.name());
            }
        }
    }

    private Host ownHost() {
        return lasting ? Host.LOCAL : Host.TEMPORARY;
    }

    /** A temporary site's own images need neither undo nor forcing. */
    private Volume openOwn(Mount mount) {
        return open(ownHost(), mount, lasting ? mount.mode(undo) : MountMode.DIRECT);
    }

    /** Several machines may read one image at once, but one machine cannot have it on two drives. */
    private Volume open(Host host, Mount mount, MountMode mode) {
        Path file = mount.file();
        Reading reading = mount.reading();
        String identity;
        try {
            identity = host.stamp(file).identity();
        } catch (IOException fault) {
            throw new MediaException(file + ": " + MediaException.causeOf(fault), fault);
        }
        if (byIdentity.containsKey(identity)) {
            throw new MediaException(file + ": this image is already mounted");
        }
        Image image = Image.open(host, file, mode);
        try {
            if (image instanceof SectorPack
                    && (reading.salvages() || reading.page().isPresent())) {
                throw new MediaException(file + ": an 8410 cannot be mounted with a code page or salvage");
            }
            image.control().readAs(reading);
            Volume volume = new Volume(image, Drives.serial(image));
            byIdentity.put(identity, image);
            return volume;
        } catch (MediaException unreadable) {
            image.close();
            throw unreadable;
        }
    }

    private static boolean hasAsciiLabels(Image image) {
        if (!(image instanceof TapeImage reel)) {
            return false;
        }
        boolean ascii = reel.read() instanceof TapeItem.Block first && TapeLabels.isAscii(first.data());
        reel.rewind();
        return ascii;
    }

    private void shut(Volume volume) {
        byIdentity.values().remove(volume.image());
        volume.image().close();
    }
}
