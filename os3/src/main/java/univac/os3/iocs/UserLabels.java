package univac.os3.iocs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import univac.codes.Ebcdic;
import univac.os3.data.PhysicalFile;
import univac.os3.iocs.FileTable.Word;
import univac.os3.program.OwnCode;

/** A DTFMT's LABADDR routine, which is called for each UHL and UTL label, and returns by LBRET. */
record UserLabels(FileTable table, OwnCode code) {
    private static final int LENGTH = 80;
    private static final int MOST = 8;

    /** What LBRET leaves in R0 to ask for another label. */
    private static final int ANOTHER = 2;

    boolean areWanted() {
        return table.kind() == FileTable.Kind.DTFMT && table.get(Word.LABEL_EXIT) != 0;
    }

    /** Shows the routine the header or trailer labels that the reel has just passed. */
    void read(PhysicalFile file, boolean header) {
        for (byte[] label : file.userLabels(header)) {
            code.store(table.labelArea(), Arrays.copyOf(label, LENGTH));
            if (!call(header)) {
                return;
            }
        }
    }

    /** Has the routine make its labels, which are written with the system's as the work opens or closes the file. */
    void write(PhysicalFile file, boolean header, Runnable work) {
        List<byte[]> labels = new ArrayList<>();
        boolean more = true;
        while (more && labels.size() < MOST) {
            byte[] name = Ebcdic.encode((header ? "UHL" : "UTL") + (labels.size() + 1));
            code.store(table.labelArea(), Ebcdic.encode(Ebcdic.decode(name), LENGTH));
            more = call(header);
            code.store(table.labelArea(), name);
            labels.add(code.fetch(table.labelArea(), LENGTH));
        }
        file.withUserLabels(labels, work);
    }

    private boolean call(boolean header) {
        int back = table.labelArea() + LENGTH;
        code.setRegister(0, Ebcdic.encode(header ? 'O' : 'F') & 0xFF);
        code.setRegister(1, table.labelArea());
        code.setRegister(14, back);
        code.setRegister(15, table.address());
        code.call(table.get(Word.LABEL_EXIT), back, back + Short.BYTES);
        code.setRegister(1, table.address());
        return code.register(0) == ANOTHER;
    }
}
