package univac.jcl;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.apiguardian.api.API;

/** What the supervisor does for a statement, or for a group of them. */
public sealed interface Action {
    record Assign(DeviceSet set) implements Action {}

    /** What is done to a file or its volume between steps. */
    sealed interface OnFile extends Action {
        String lfd();

        /** Its operation and chief operands, for messages. */
        String statement();
    }

    /** SCR: scratches the file that has this LFD name. */
    record Scratch(String lfd) implements Action {}

    /** SCR with DATE: scratches each file on the pack that expires before the date, by default the job's. */
    record ScratchExpired(String lfd, Optional<LocalDate> before) implements OnFile {
        @Override
        public String statement() {
            return "SCR " + lfd + ",DATE";
        }
    }

    /** SCR with PRE: scratches each file on the pack whose label starts thus. */
    record ScratchPrefixed(String lfd, String prefix) implements OnFile {
        @Override
        public String statement() {
            return "SCR " + lfd + ",PRE," + prefix;
        }
    }

    /**
     * What CAT or DECAT asks for beyond the file's entry.
     *
     * @param generationOf the name of the generations that CAT adds to, or that DECAT removes whole
     * @param limit how many generations are to be kept, if that is to change
     * @param scratching whether the disc files of generations that leave the catalogue are scratched
     */
    @API(status = API.Status.INTERNAL)
    record Cataloguing(Passwords passwords, Optional<String> generationOf, OptionalInt limit, boolean scratching) {
        static final Cataloguing PLAIN = new Cataloguing(Passwords.NONE, Optional.empty(), OptionalInt.empty(), false);
    }

    /** CAT: enters the file in $Y$CAT. */
    record Catalogue(String lfd, String label, Cataloguing terms) implements OnFile {
        public Catalogue(String lfd, String label) {
            this(lfd, label, Cataloguing.PLAIN);
        }

        @Override
        public String statement() {
            return "CAT " + lfd;
        }
    }

    record Decatalogue(String lfd, String label, Cataloguing terms) implements OnFile {
        public Decatalogue(String lfd, String label) {
            this(lfd, label, Cataloguing.PLAIN);
        }

        @Override
        public String statement() {
            return "DECAT " + lfd;
        }
    }

    /** VOL with PREP: gives a reel of the file its volume label. */
    record Prep(String lfd, String serial) implements OnFile {
        @Override
        public String statement() {
            return "VOL " + serial + "(PREP)";
        }
    }

    /** MTC. */
    record MoveTape(String lfd, Motion motion, int count) implements OnFile {
        /** Forward and back by marks or blocks; write marks; rewind to the load point; rewind and unload. */
        public enum Motion {
            FM,
            BM,
            FB,
            BB,
            WM,
            RL,
            RU;

            public boolean rewinds() {
                return this == RL || this == RU;
            }
        }

        @Override
        public String statement() {
            return "MTC " + lfd + "," + motion + (motion.rewinds() ? "" : "," + count);
        }
    }

    /** OPTION: applies to the next step. */
    record Options(Set<Option> options) implements Action {
        public Options {
            options = Set.copyOf(options);
        }
    }

    /** DEBUG and ALTER: a command for the debugger, when the next linked program has been loaded. */
    record Debug(String command) implements Action {}

    /** RST: the job goes on from the last checkpoint of its last run. */
    record Restart() implements Action {}

    /** RUN and RV: queues a filed job, which starts when this one has ended, and not before the time. */
    record Run(RunRequest request, Optional<LocalTime> time, Map<Integer, DeviceKind> siteUnits) implements Action {}

    /** OPR and PAUSE. */
    record Tell(String text, boolean pause) implements Action {}

    /** Something in a statement that has no effect. */
    @API(status = API.Status.INTERNAL)
    record Warn(ControlError warning) implements Action {}

    /** SET UPSI: the bits of the mask take the values given, and the rest stay. */
    record SetUpsi(int mask, int bits) implements Action {}

    record SetDate(LocalDate date) implements Action {}

    /** SET COMREG: the leftmost bytes of the communication region. */
    record SetRegion(byte[] bytes) implements Action {}

    /** Where a SKIP, or an EXEC with ABNORM, goes on. */
    record Label(String name) implements Action {}

    record Skip(String label, int mask, Test test) implements Action {
        /** Which of the masked UPSI bits must be on. */
        public enum Test {
            ANY,
            ALL,
            NONE
        }

        public boolean isTaken(int upsi) {
            return switch (test) {
                case ANY -> (upsi & mask) != 0;
                case ALL -> (upsi & mask) == mask;
                case NONE -> (upsi & mask) == 0;
            };
        }
    }

    /**
     * A job step.
     *
     * @param library an LFD name, or a system library's name
     * @param abnormalLabel where the job goes on when the step is cancelled
     * @param stream the PARAM statements and data sets, in the order of the deck
     */
    record Execute(
            String program, Optional<String> library, Optional<String> abnormalLabel, Role role, List<Input> stream)
            implements Action {
        public Execute {
            stream = List.copyOf(stream);
        }

        @API(status = API.Status.INTERNAL)
        public Execute with(List<Input> newStream) {
            return new Execute(program, library, abnormalLabel, role, newStream);
        }

        /** Whether the program is the assembler or a compiler. */
        public boolean translates() {
            return Vocabulary.isTranslator(program);
        }

        /** The later steps of a jproc run only when the step before has succeeded. */
        public enum Role {
            ALONE,
            /** Links the object modules that the step before has filed. */
            LINK_OF_TRANSLATION,
            /** Runs what the step before has linked. */
            RUN_OF_LINK
        }
    }
}
