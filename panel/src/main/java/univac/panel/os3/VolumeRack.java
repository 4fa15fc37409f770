package univac.panel.os3;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.console.image.Volume;
import univac.console.site.Configuration;
import univac.console.site.Mount;
import univac.console.site.Volumes;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.Image;
import univac.disks.Medium;
import univac.disks.Sectors;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.os3.data.Drives;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;
import univac.os3.supervisor.VolumeStore;
import univac.panel.exhibit.Exhibit;
import univac.panel.machine.Computer;
import univac.panel.machine.Snapshot;

/** The site's volumes as a rack. One that has been taken off its drive is kept from jobs until it is mounted again. */
final class VolumeRack implements Computer.Rack {
    private static final int MOST_VISITORS_BLANKS = 6;

    private final Controls controls;
    private final Volumes volumes;
    private final boolean visitors;
    private final Map<String, String> descriptions = new HashMap<>();
    private final Set<String> ringless = new HashSet<>();

    /** The host's images that were chosen here. Each is read-only until its reel is given a ring. */
    private final Map<String, Path> chosen = new HashMap<>();

    private int blanks;

    VolumeRack(Controls controls, Volumes volumes, boolean visitors) {
        this.controls = controls;
        this.volumes = volumes;
        this.visitors = visitors;
        descriptions.put(volumes.systemSerial(), "The operating system's own pack, which is always mounted.");
    }

    /**
     * Adds a volume of the exhibit. A curator's image is a shadow, so that its file never changes.
     *
     * @param fresh whether the machine is the exhibit's own. Any other keeps the volumes that it has, and mounts none.
     */
    void stock(Exhibit.Volume volume, boolean fresh) {
        String serial = volume.serial();
        controls.whileStill(() -> {
            if (!fresh && isTaken(serial)) {
                return;
            }
            boolean reel = volume.medium() instanceof Medium.Reel;
            boolean readOnly = !volume.writable() && !reel;
            volume.image()
                    .ifPresentOrElse(
                            file -> volumes.bring(new Mount(Optional.of(serial), file, readOnly, !readOnly)),
                            () -> volumes.declare(serial, volume.medium()));
            descriptions.put(serial, volume.about());
            if (reel) {
                setRing(serial, volume.writable());
            }
            volumes.setAside(serial, true);
            if (fresh && volume.mounted()) {
                mount(serial);
            }
        });
    }

    /** Reels come first, and each kind in the order of the serials. */
    List<Snapshot.Volume> look(Status status) {
        return still(() -> serials()
                .map(serial -> describe(serial, status))
                .sorted(Comparator.comparing((Snapshot.Volume volume) -> !volume.reel())
                        .thenComparing(Snapshot.Volume::serial))
                .toList());
    }

    boolean has(String serial) {
        return still(() -> serials().anyMatch(serial::equals));
    }

    @Override
    public void mount(String serial) {
        controls.whileStill(() -> {
            volumes.setAside(serial, false);
            controls.putOnDrive(serial);
        });
    }

    @Override
    public void takeOff(String serial) {
        controls.whileStill(() -> {
            controls.dismount(serial);
            volumes.setAside(serial, true);
        });
    }

    @Override
    public void setWriteRing(String serial, boolean in) {
        offDrive(serial, () -> {
            Path file = chosen.get(serial);
            if (file != null) {
                reopen(serial, file, in);
            } else if (in && image(serial).isReadOnly()) {
                throw new Refusal(serial + " can have no ring, because its image is read-only.");
            }
            setRing(serial, in);
            return serial;
        });
    }

    @Override
    public String makeBlank(String wanted, boolean reel) {
        if (visitors && blanks == MOST_VISITORS_BLANKS) {
            throw new Refusal("There are no more blank reels or packs today.");
        }
        return still(() -> {
            String serial = wanted.isEmpty() ? unusedSerial(reel ? "REEL" : "PACK") : wanted;
            if (isTaken(serial)) {
                throw new Refusal("There is a volume " + serial + " already.");
            }
            volumes.declare(serial, reel ? new Medium.Reel(TapeFormat.AWS) : new Medium.Pack(DiscType.D8411));
            volumes.setAside(serial, true);
            descriptions.put(serial, "It came with a label, and nothing else.");
            blanks++;
            return serial;
        });
    }

    @Override
    public String add(Path file) {
        return still(() -> {
            Optional<String> name;
            try (Image image = Image.open(file, true)) {
                name = Drives.serial(image).isPresent() ? Optional.empty() : Optional.of(unusedSerial("VOL0"));
            }
            String serial = volumes.bring(new Mount(name, file, true));
            volumes.setAside(serial, true);
            descriptions.put(serial, "Your file " + file.getFileName());
            chosen.put(serial, file);
            return serial;
        });
    }

    @Override
    public List<String> files(String serial) {
        LocalDate today = controls.status().clock().toLocalDate();
        return still(() -> {
            Image image = image(serial);
            String name = serial
                    + (image instanceof TapeImage reel ? "." + reel.format().suffix() : "");
            Supplier<List<String>> listing = () -> Volume.listingOf(name, image, today);
            return image instanceof TapeImage ? offDrive(serial, listing) : listing.get();
        });
    }

    private Snapshot.Volume describe(String serial, Status status) {
        Optional<Image> image = volumes.opened(serial).map(VolumeStore.Volume::image);
        Optional<Configuration.Volume> own = volumes.declared(serial);
        String type = image.map(VolumeRack::typeOf)
                .or(() -> own.map(volume -> typeOf(volume.medium())))
                .orElse("");
        boolean readOnly = image.map(Image::isReadOnly)
                .or(() -> own.map(Configuration.Volume::readOnly))
                .orElse(false);
        String drive = status.units().stream()
                .filter(unit -> unit.serial().equals(serial))
                .map(Status.Unit::address)
                .findFirst()
                .orElse("");
        String usual = volumes.aside().contains(serial) ? "" : "It goes on a drive by itself when a job names it.";
        return new Snapshot.Volume(
                serial,
                type.isEmpty(),
                type,
                descriptions.getOrDefault(serial, drive.isEmpty() ? usual : ""),
                !readOnly && !ringless.contains(serial),
                drive);
    }

    private static String typeOf(Image image) {
        if (image instanceof CkdPack pack) {
            return pack.type().title();
        }
        return image instanceof TapeImage ? "" : Sectors.TYPE;
    }

    private static String typeOf(Medium medium) {
        if (medium instanceof Medium.Pack pack) {
            return pack.type().title();
        }
        return medium instanceof Medium.Reel ? "" : Sectors.TYPE;
    }

    private Stream<String> serials() {
        return Stream.concat(volumes.serials().stream(), volumes.aside().stream());
    }

    /** A lasting site may hold an image that its file does not declare. */
    private boolean isTaken(String serial) {
        return serials().anyMatch(serial::equals) || volumes.find(serial).isPresent();
    }

    private String unusedSerial(String stem) {
        return IntStream.range(1, 100)
                .mapToObj(number -> String.format(Locale.ROOT, "%s%02d", stem, number))
                .filter(serial -> !isTaken(serial))
                .findFirst()
                .orElseThrow(() -> new Refusal("The rack is full."));
    }

    /** Opens the image if that has not been done. */
    private Image image(String serial) {
        boolean aside = volumes.aside().contains(serial);
        volumes.setAside(serial, false);
        try {
            return volumes.find(serial)
                    .orElseThrow(() -> new Refusal("There is no volume " + serial + "."))
                    .image();
        } finally {
            volumes.setAside(serial, aside);
        }
    }

    private void reopen(String serial, Path file, boolean writable) {
        boolean aside = volumes.aside().contains(serial);
        volumes.remove(serial);
        try {
            volumes.bring(new Mount(Optional.of(serial), file, !writable));
        } finally {
            if (!volumes.isOpen(serial)) {
                volumes.bring(new Mount(Optional.of(serial), file, true));
            }
            volumes.setAside(serial, aside);
        }
    }

    private void setRing(String serial, boolean in) {
        controls.setWriteRing(serial, in);
        if (in) {
            ringless.remove(serial);
        } else {
            ringless.add(serial);
        }
    }

    /** Takes a reel off its drive for some work, and puts it back. That is refused while a job is using it. */
    private <T> T offDrive(String serial, Supplier<T> work) {
        return still(() -> {
            boolean mounted = controls.status().units().stream()
                    .anyMatch(unit -> unit.serial().equals(serial));
            controls.dismount(serial);
            try {
                return work.get();
            } finally {
                if (mounted) {
                    controls.putOnDrive(serial);
                }
            }
        });
    }

    private <T> T still(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        controls.whileStill(() -> result.add(work.get()));
        return result.get(0);
    }
}
