package univac.os3.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import univac.devices.Device;
import univac.devices.DiscDrive;
import univac.devices.Meter;
import univac.devices.SectorDrive;
import univac.devices.TapeDrive;
import univac.devices.Uniservo;
import univac.disks.CkdPack;
import univac.disks.Image;
import univac.disks.SectorPack;
import univac.disks.SectorVtoc;
import univac.disks.TapeImage;
import univac.disks.TapeItem;
import univac.disks.VolumeLabel;
import univac.disks.Vtoc;
import univac.os3.message.SupervisorMessage;
import univac.os3.program.StepFailure;
import univac.os3.volume.Pack;
import univac.os3.volume.PagePool;
import univac.os3.volume.Reel;

/** The disc and tape drives of one run. A volume is put on a drive of its own when a job first names it. */
public final class Drives {
    /** 48 MiB. It does not depend on the host, because the emulated clock counts the disc's work. */
    private static final int CACHED_PAGES = 1 << 14;

    private static final int FIRST_TAPE = 0x100;
    private static final int FIRST_DISC = 0x300;

    private final Function<String, Optional<Image>> volumes;
    private final int reelFeet;
    private final PagePool pool;
    private final Map<String, Pack> packs = new HashMap<>();
    private final Map<String, SectorDrive> sectorDrives = new HashMap<>();
    private final Map<String, Reel> reels = new HashMap<>();

    /** For each serial that a volume has been given during the run, the one under which it was mounted. */
    private final Map<String, String> relabelled = new HashMap<>();

    private final List<Device> devices = new ArrayList<>();
    private final Meter meter = new Meter();
    private final Map<Integer, Mounted> mounted = new TreeMap<>();

    private final Set<Integer> down = new HashSet<>();
    private final Set<String> ringless = new HashSet<>();

    /** A volume on its drive. */
    public record Mounted(String address, String serial, Device drive) {}

    /** Volumes are found by serial. Their images stay open, and are the giver's to close. */
    public Drives(Function<String, Optional<Image>> volumes) {
        this(volumes, TapeDrive.FULL_REEL_FEET, CACHED_PAGES);
    }

    Drives(Function<String, Optional<Image>> volumes, int reelFeet, int cachedPages) {
        this.volumes = volumes;
        this.reelFeet = reelFeet;
        pool = new PagePool(cachedPages);
    }

    /** The serial in the volume label of an image that is not on a drive. */
    public static Optional<String> serial(Image image) {
        if (image instanceof TapeImage reel) {
            reel.rewind();
            TapeItem first = reel.read();
            reel.rewind();
            return first instanceof TapeItem.Block block ? VolumeLabel.serial(block.data()) : Optional.empty();
        }
        return image instanceof SectorPack disc ? SectorVtoc.serial(disc) : Vtoc.serial((CkdPack) image);
    }

    /** The channel programs that all the drives have run. */
    public long operations() {
        return meter.operations();
    }

    /** How long the real drives would have worked, one after another. */
    public long busyMicroseconds() {
        return meter.busyMicroseconds();
    }

    /** The drives that have worked since this was last asked. */
    public List<Device> takeWorked() {
        return meter.takeWorked();
    }

    /** Whether a volume has been given this serial during the run. */
    public boolean isRelabelled(String serial) {
        return relabelled.containsKey(serial);
    }

    void relabel(Pack pack, String serial) {
        if (takes(serial, pack.serial())) {
            packs.put(serial, pack);
            pack.relabel(serial);
        }
    }

    void relabel(Reel reel, String serial) {
        if (takes(serial, reel.serial())) {
            reels.put(serial, reel);
            reel.relabel(serial);
        }
    }

    /** Gives a volume a further serial, unless another volume is mounted under it. */
    private boolean takes(String serial, String old) {
        return (serial.equals(old) || volumes.apply(serial).isEmpty())
                && relabelled.putIfAbsent(serial, relabelled.getOrDefault(old, old)) == null;
    }

    /** Every drive that has been used, for its meters. The list is the live one, and must not be changed. */
    public List<Device> devices() {
        return devices;
    }

    public List<Mounted> mounted() {
        return List.copyOf(mounted.values());
    }

    /** Puts a pack on a drive before any job has named it. */
    public void spinUp(String serial) {
        pack(serial);
    }

    /** Puts a volume of any kind on a drive of its kind. */
    @API(status = API.Status.INTERNAL)
    public void load(String serial) {
        if (image(serial) instanceof TapeImage) {
            reel(serial);
        } else if (sectorDrive(serial).isEmpty()) {
            pack(serial);
        }
    }

    /** Says whether a reel is to have its write ring when it next goes on a drive. */
    @API(status = API.Status.INTERNAL)
    public void setWriteRing(String serial, boolean in) {
        if (in) {
            ringless.remove(serial);
        } else {
            ringless.add(serial);
        }
    }

    public boolean isMounted(String serial) {
        return mounted.values().stream().anyMatch(unit -> unit.serial().equals(serial));
    }

    /** No volume is put on a drive that is down. */
    public void setUp(int address, boolean up) {
        if (up) {
            down.remove(address);
        } else {
            down.add(address);
        }
    }

    /** Frees the drive of a volume on which no file is open. */
    public void dismount(String serial) {
        Pack pack = packs.get(serial);
        Reel reel = reels.get(serial);
        if (pack != null) {
            pack.forget();
        }
        packs.values().removeIf(known -> known.equals(pack));
        reels.values().removeIf(known -> known.equals(reel));
        sectorDrives.remove(serial);
        relabelled.keySet().removeIf(name -> !packs.containsKey(name) && !reels.containsKey(name));
        relabelled.forEach((later, first) -> {
            if (first.equals(serial)) {
                packs.remove(later);
                reels.remove(later);
            }
        });
        relabelled.values().removeIf(serial::equals);
        mounted.values().removeIf(unit -> unit.serial().equals(serial));
    }

    @API(status = API.Status.INTERNAL)
    public Pack pack(String serial) {
        return packs.computeIfAbsent(serial, unused -> {
            if (!(image(serial) instanceof CkdPack image)) {
                throw new StepFailure(
                        image(serial) instanceof SectorPack
                                ? SupervisorMessage.VOLUME_IS_8410
                                : SupervisorMessage.VOLUME_IS_REEL,
                        serial);
            }
            return new Pack(serial, attached(serial, FIRST_DISC, new DiscDrive(image)), image.control(), pool);
        });
    }

    /** The drive of a volume that is an 8410. */
    @API(status = API.Status.INTERNAL)
    public Optional<SectorDrive> sectorDrive(String serial) {
        return !packs.containsKey(serial) && image(serial) instanceof SectorPack disc
                ? Optional.of(sectorDrives.computeIfAbsent(
                        serial, unused -> attached(serial, FIRST_DISC, new SectorDrive(disc))))
                : Optional.empty();
    }

    @API(status = API.Status.INTERNAL)
    public Reel reel(String serial) {
        return reels.computeIfAbsent(serial, unused -> {
            if (!(image(serial) instanceof TapeImage image)) {
                throw new StepFailure(SupervisorMessage.VOLUME_IS_PACK, serial);
            }
            TapeDrive drive = new TapeDrive(Uniservo.MODEL_16, image, reelFeet);
            if (ringless.contains(serial)) {
                drive.pullWriteRing();
            }
            return new Reel(serial, attached(serial, FIRST_TAPE, drive));
        });
    }

    /** The image of a volume, under any serial that it has had during the run. */
    @API(status = API.Status.INTERNAL)
    public Image image(String serial) {
        return volumes.apply(relabelled.getOrDefault(serial, serial))
                .orElseThrow(() -> new StepFailure(SupervisorMessage.VOLUME_NOT_MOUNTED, serial));
    }

    private <T extends Device> T attached(String serial, int firstAddress, T device) {
        int address = firstAddress;
        while (mounted.containsKey(address) || down.contains(address)) {
            address++;
        }
        mounted.put(address, new Mounted("%03X".formatted(address), serial, device));
        devices.add(device);
        meter.add(device);
        return device;
    }
}
