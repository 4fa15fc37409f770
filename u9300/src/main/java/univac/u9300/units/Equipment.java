package univac.u9300.units;

import java.util.List;
import univac.devices.Form;
import univac.u9300.processor.SmallModel;

/**
 * What a machine is built with.
 *
 * @param kilobytes its storage
 * @param positions the characters in a line of print
 * @param form the paper and its loop
 * @param tapeSubchannel the subchannel that the tape drives share
 */
public record Equipment(SmallModel model, int kilobytes, int positions, TypeBar bar, Form form, int tapeSubchannel) {
    public static final List<Integer> POSITIONS = List.of(96, 120, 132);

    /** The subchannels whose control words lie above those of the reader, punch and printer. */
    public static final int FIRST_SUBCHANNEL = 5;

    public static final int LAST_SUBCHANNEL = 15;
    public static final int USUAL_SUBCHANNEL = 8;

    /** A model with all its storage, and the widest printer. */
    public static Equipment of(SmallModel model) {
        return new Equipment(model, model.largestSize(), 132, TypeBar.CHARACTERS_63, Form.STANDARD, USUAL_SUBCHANNEL);
    }
}
