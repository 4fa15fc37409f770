package univac.sortmerge.step;

import org.apiguardian.api.API;
import univac.disks.FileType;
import univac.disks.Organization;
import univac.disks.Vtoc;
import univac.os3.program.AssignedFile;

/** The sorts read an IRAM or MIRAM file in the order of its first key, and do not read an ISAM file. */
@API(status = API.Status.INTERNAL)
public final class KeyedInput {
    private KeyedInput() {}

    /** Every indexed file is stored alike here, so its kind is that which its EXT statement gave. */
    public static boolean isIsam(AssignedFile file) {
        return file.organization() == Organization.INDEXED
                && file.label()
                        .flatMap(label -> new Vtoc(file.pack()).find(label))
                        .filter(label -> label.type() == FileType.IS)
                        .isPresent();
    }

    public static String refusal(AssignedFile file) {
        return file.lfd() + " IS AN INDEXED FILE OF TYPE IS, WHICH THE SORT DOES NOT READ; DATA WITH OS CAN COPY IT";
    }
}
