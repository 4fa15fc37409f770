package univac.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import univac.codes.Ebcdic;
import univac.disks.DiscRecord;
import univac.disks.FileLabel;
import univac.disks.Vtoc;

/**
 * A job reads and changes a library and an indexed, a relative and a sequential file on a damaged pack. Each four bytes
 * of the input change one byte of a label, a page or a block. A page's check is then put right, or nothing would get by it.
 */
class StoredFileFuzzTest extends RiggedTarget {
    private static final int CHANGE = 4;
    private static final int PAGE = 3072;
    private static final List<String> FILES = List.of("K", "N", "S", "B");

    private static final String DECLARATIONS = """
 EOJ
K CDIB
N CDIB
S CDIB
KR RIB RCSZ=1100,KEY1=(4,0),KEY2=(2,4,DUP),KARG=W,WORK=YES
NR RIB RCSZ=900,MODE=RAN,SKAD=W,WORK=YES
SR RIB RCFM=VAR,BFSZ=60,WORK=YES
V DC H'20,0',CL16'VARIABLE'
W DC 275F'0'
""";

    private static final String MAKER = """
 OPEN K,(KR)
 OPEN N,(NR)
 OPEN S,(SR)
 LA 3,5
MORE ST 3,W
 DMOUT K,W
 DMOUT N,W
 DMOUT S,V
 BCT 3,MORE
""";

    private static final String USER = """
 USING CD$CDIB,1
 VTOC CDIB=YES
 OPEN K,(KR)
 OPEN N,(NR)
 OPEN S,(SR)
 LA 1,K
 BAL 9,ALL
 DMSEL K,RECORD,BOF,KREF2
 BAL 9,ALL
 LA 1,N
 BAL 9,ALL
 LA 1,S
 BAL 9,ALL
 CLOSE S
 OPEN S,(SR)
 DMOUT S,V
 LA 3,7
MORE ST 3,W
 DMINP K,W,RAN
 DMDEL K
 DMOUT K,W
 DMINP N,W
 DMDEL N
 DMOUT N,W
 BCT 3,MORE
 EOJ
ALL DMINP (1),W,SEQ
 TM CD$ISUCC,L'CD$ISUCC
 BO ALL
 BR 9
""";

    private static final String LIBRARIAN = """
//BOOKS EXEC LIBS
/$
 FIL D0=B
 COP D0
 COP.D D0,S,ONE
 ELE D0,S,ONE
A CARD
 EOD
 DEL D0,L,USER
 PAC D0
/*
""";

    private final Map<Integer, List<DiscRecord>> sound = new HashMap<>();
    private final List<Place> places = new ArrayList<>();

    /** A record, and its bytes that are not among zeros. Those are where the lengths and the pointers are. */
    private record Place(int track, int number, int[] offsets) {
        static Place of(int track, int number, byte[] data) {
            return new Place(
                    track,
                    number,
                    IntStream.range(0, data.length)
                            .filter(at -> !isZero(Arrays.copyOfRange(data, Math.max(0, at - 1), at + 4)))
                            .toArray());
        }
    }

    @Override
    List<byte[]> prepare() {
        rig.install("MAKER", MAKER + DECLARATIONS);
        rig.install("USER", USER + DECLARATIONS);
        Rig.requireNormal(
                rig.run(
                        sets(" // EXT MI,,0,TRK,30")
                                + "// EXEC MAKER\n// EXEC LIBS\n/$\n FIL D0=B,D1=$Y$LOD\n COP D1,L,USER,D0\n ELE D0,S,ONE\nA CARD\n EOD\n/*\n"));
        Vtoc vtoc = new Vtoc(rig.pack);
        for (int track = vtoc.extent().first(); track < vtoc.extent().end(); track++) {
            note(track, label -> FILES.contains(Ebcdic.decode(label.key()).strip()));
        }
        for (String name : FILES) {
            FileLabel file = vtoc.find(name).orElseThrow();
            for (int track = 0; track < file.tracks(); track++) {
                note(file.track(track), block -> !isZero(block.data()));
            }
        }
        Rig.requireNormal(run(new byte[0]));
        assertThat(run(new byte[0])).noneMatch(line -> line.contains("STATUS 3"));
        List<byte[]> seeds = new ArrayList<>();
        for (int place = 0; place < places.size(); place++) {
            seeds.add(new byte[] {(byte) place, 0, 8, 1, (byte) (place + 1), 0, 12, 0, (byte) (place + 2), 0, 16, 0});
        }
        return seeds;
    }

    @Override
    void read(byte[] input) {
        run(input);
    }

    @Override
    int mutations() {
        return 24;
    }

    private List<String> run(byte[] input) {
        sound.forEach((track, records) -> rig.pack.format(track, 0, records));
        ByteBuffer changes = ByteBuffer.wrap(input);
        while (changes.remaining() >= CHANGE) {
            change(places.get(Byte.toUnsignedInt(changes.get()) % places.size()), changes.getChar(), changes.get());
        }
        return rig.run(sets("") + "// EXEC USER,ABNORM=BOOKS\n" + LIBRARIAN);
    }

    private void change(Place place, int choice, byte bits) {
        DiscRecord record = rig.pack.read(place.track()).get(place.number() - 1);
        byte[] data = record.data().clone();
        data[place.offsets()[choice % place.offsets().length]] ^= bits;
        if (data.length == PAGE) {
            CRC32C check = new CRC32C();
            check.update(data, Integer.BYTES, PAGE - Integer.BYTES);
            ByteBuffer.wrap(data).putInt((int) check.getValue());
        }
        rig.pack.update(place.track(), place.number(), new DiscRecord(record.key(), data));
    }

    private void note(int track, Predicate<DiscRecord> worthChanging) {
        List<DiscRecord> records = rig.pack.read(track);
        sound.put(track, records);
        for (int number = 1; number <= records.size(); number++) {
            if (worthChanging.test(records.get(number - 1))) {
                places.add(Place.of(track, number, records.get(number - 1).data()));
            }
        }
    }

    private static boolean isZero(byte[] bytes) {
        return Arrays.equals(bytes, new byte[bytes.length]);
    }

    private static String sets(String extent) {
        return FILES.stream()
                .map(name -> "// DVC RES%s // LBL %s // LFD %<s\n".formatted(extent, name))
                .collect(Collectors.joining());
    }
}
