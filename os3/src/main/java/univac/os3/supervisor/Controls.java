package univac.os3.supervisor;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;
import univac.cpu.Processor;
import univac.devices.DeviceState;
import univac.jcl.Job;
import univac.os3.data.Drives;
import univac.os3.debug.BadCommand;
import univac.os3.debug.NextInstruction;
import univac.os3.spool.Spool;

/**
 * What the operator can see and do, from any thread. A call waits for the running job's next pause, which a system
 * program may take a second or so to reach. A job is named by its name, by its slot, or by # and its number. What cannot
 * be done is thrown as a {@link Refusal}.
 */
public final class Controls {
    private final Installation shared;
    private final JobQueue jobs;
    private final Dispatcher dispatcher;

    Controls(Installation shared) {
        this.shared = shared;
        jobs = shared.jobs;
        dispatcher = shared.dispatcher;
    }

    public Status status() {
        return locked(() -> new Status(
                shared.clock.time(dispatcher.lead()),
                dispatcher.pace.speed(),
                dispatcher.isStopped(),
                jobs.all().map(this::statusOf).toList(),
                jobs.active.stream()
                        .flatMap(job -> job.openRequest().stream())
                        .sorted(Comparator.comparing(Event.Message::time))
                        .toList(),
                shared.hopper.cardsLeft(),
                shared.hopper.status(jobs.all().map(job -> job.batch)),
                shared.drives.mounted().stream().map(Controls::unit).toList(),
                dispatcher.lastRun().flatMap(Controls::registers)));
    }

    /** Where the program of the job that last had the processor has got to. This does not attach the debugger. */
    @API(status = API.Status.INTERNAL)
    public Optional<NextInstruction> nextInstruction() {
        return locked(() -> dispatcher.lastRun().flatMap(job -> job.debugger.nextInstruction()));
    }

    /** Answers the question that has this id. */
    public void reply(String id, String text) {
        requireTypable(text);
        change(() -> {
            JobEntry job = jobs.active.stream()
                    .filter(asking -> asking.openRequest()
                            .filter(request -> request.id().equals(id))
                            .isPresent())
                    .findFirst()
                    .orElseThrow(() -> new Refusal("NO QUESTION " + id + " IS OUTSTANDING"));
            job.answer(text);
        });
    }

    /** Whether a job's program takes unsolicited input. */
    public boolean isListening(String name) {
        return locked(() -> jobs.active.stream().anyMatch(job -> job.takesMessages() && isCalled(job, name)));
    }

    /** Gives a running program a message that it has not asked for. */
    public void sendUnsolicited(String name, String text) {
        requireTypable(text);
        change(() -> {
            JobEntry job = active(name);
            if (!job.takesMessages()) {
                throw new Refusal("JOB " + job.name() + " HAS NO ISLAND CODE FOR UNSOLICITED MESSAGES");
            }
            job.sendMessage(text);
        });
    }

    /** Ends an active job now, or removes one from the queue. */
    public void cancel(String name) {
        with(name, job -> {
            job.cancel();
            jobs.remove(job);
        });
    }

    /** Ends an active job now, with a dump of the program that it is running. */
    public void dump(String name) {
        change(() -> {
            JobEntry job = active(name);
            job.cancelWithDump();
        });
    }

    /** Has a job halt at the next instruction of a linked program, and gives its name. */
    public String attach(String name) {
        return locked(() -> {
            JobEntry job = find(name, jobs.all().toList(), "ACTIVE OR IN THE QUEUE");
            job.debugger.attach();
            return job.name();
        });
    }

    public void detach(String name) {
        with(name, job -> job.debugger.detach());
    }

    /** The active jobs that are being debugged, those that are halted first. */
    public List<String> debuggedJobs() {
        return locked(() -> jobs.active.stream()
                .filter(job -> job.debugger.isAttached())
                .sorted(Comparator.comparing(job -> statusOf(job).state() != Status.State.HALTED))
                .map(JobEntry::name)
                .toList());
    }

    /** Gives a job's debugger a command, and gives the lines that it shows. */
    public List<String> debug(String name, String command) {
        return locked(() -> {
            try {
                return active(name).debugger.obey(command).stream()
                        .map(Spool::printable)
                        .toList();
            } catch (BadCommand wrong) {
                throw new Refusal(Spool.printable(String.valueOf(wrong.getMessage())));
            } finally {
                dispatcher.stir();
            }
        });
    }

    /** Removes a job from the queue. */
    public void delete(String name) {
        change(() -> jobs.remove(queued(name)));
    }

    /** Ends a job after its present step. */
    public void stopAfterStep(String name) {
        change(() -> active(name).stopAfterStep());
    }

    /** Keeps an active job from the processor until {@link #go}. */
    public void pause(String name) {
        change(() -> active(name).hold(true));
    }

    /** Lets a job go on after a pause, or without what it has asked the operator to do. */
    public void go(String name) {
        change(() -> {
            JobEntry job = active(name);
            Optional<Event.Message> request = job.openRequest();
            if (job.isHeld()) {
                job.hold(false);
            } else if (request.filter(asked -> asked.kind() == Event.Kind.ACTION)
                    .isPresent()) {
                job.answer("");
            } else {
                throw new Refusal("JOB " + job.name()
                        + request.map(asked -> " WANTS A REPLY TO " + asked.id())
                                .orElse(" IS NOT PAUSED"));
            }
        });
    }

    /** Keeps a queued job from starting, or lets it start. */
    public void hold(String name, boolean held) {
        change(() -> queued(name).hold(held));
    }

    /** The same for the whole queue, and for jobs yet to come. */
    public void holdQueue(boolean held) {
        change(() -> {
            jobs.holding = held;
            jobs.queued().forEach(job -> job.hold(held));
        });
    }

    public void setPriority(String name, Job.Priority priority) {
        with(name, job -> jobs.setPriority(job, priority));
    }

    /** Puts cards behind those in the hopper. */
    public void loadHopper(List<String> cards) {
        change(() -> shared.hopper.load(cards));
    }

    /** Takes the operator's cards out of the hopper. */
    public List<String> unloadHopper() {
        return locked(() -> {
            if (!shared.hopper.isFree()) {
                throw new Refusal("A JOB IS USING THE CARD READER");
            }
            return shared.hopper.unload();
        });
    }

    /** Does some work while no job runs, such as adding to the {@link VolumeStore}. Jobs that wait then look again. */
    public void whileStill(Runnable work) {
        change(work);
    }

    /** Takes a volume off its drive, unless an active job may use it. The caller may then close its image. */
    public void dismount(String serial) {
        change(() -> {
            if (serial.equals(shared.volumes.systemSerial())) {
                throw new Refusal(serial + " IS SYSRES, WHICH CANNOT BE DISMOUNTED");
            }
            for (JobEntry job : jobs.active) {
                if (job.claims().mayUse(serial) && shared.drives.isMounted(serial)) {
                    throw new Refusal("JOB " + job.name() + " IS USING VOLUME " + serial);
                }
            }
            shared.drives.dismount(serial);
        });
    }

    /** Takes a drive out of use, or puts it back. A volume that was on it goes on another when it is next named. */
    public void setUnit(String address, boolean up) {
        change(() -> {
            shared.drives.mounted().stream()
                    .filter(unit -> !up && unit.address().equals(address))
                    .forEach(unit -> dismount(unit.serial()));
            shared.drives.setUp(Integer.parseInt(address, 16), up);
        });
    }

    public void setClock(UnaryOperator<LocalDateTime> setting) {
        change(() -> shared.clock.set(setting.apply(shared.clock.time(0))));
    }

    /** Puts SYSRES on its drive, which otherwise waits for the first job. */
    public void spinUpSystemPack() {
        change(() -> shared.drives.spinUp(shared.volumes.systemSerial()));
    }

    /** Puts a reel or a pack on a drive before any job has named it. */
    @API(status = API.Status.INTERNAL)
    public void putOnDrive(String serial) {
        change(() -> {
            if (shared.volumes.find(serial).isEmpty()) {
                throw new Refusal("THERE IS NO VOLUME " + serial);
            }
            shared.drives.load(serial);
        });
    }

    /** Takes a reel off its drive, as {@link #dismount} does, and puts its write ring in or pulls it out. */
    @API(status = API.Status.INTERNAL)
    public void setWriteRing(String serial, boolean in) {
        change(() -> {
            dismount(serial);
            shared.drives.setWriteRing(serial, in);
        });
    }

    public void setSpeed(Speed speed) {
        change(() -> dispatcher.pace.set(speed, shared.clock.microseconds() + dispatcher.lead()));
    }

    /** Stops the whole machine and its clock, or lets it run again. */
    public void stopMachine(boolean stopped) {
        change(() -> dispatcher.stop(stopped));
    }

    /** Lets a stopped machine run up to and through the next instruction of a program. */
    public void stepMachine() {
        change(dispatcher::step);
    }

    <T> T locked(Supplier<T> work) {
        dispatcher.lock.lock();
        try {
            return work.get();
        } finally {
            dispatcher.lock.unlock();
        }
    }

    void change(Runnable work) {
        dispatcher.lock.lock();
        try {
            work.run();
            dispatcher.stir();
        } finally {
            dispatcher.lock.unlock();
        }
    }

    private Status.JobStatus statusOf(JobEntry job) {
        Clock clock = shared.clock;
        return job.status(
                clock.microseconds(),
                dispatcher.isRunning(job) ? clock.unchargedInstructions(job) : 0,
                jobs.obstacleOf(job, clock.microseconds()));
    }

    private void with(String name, Consumer<JobEntry> work) {
        change(() -> work.accept(find(name, jobs.all().toList(), "ACTIVE OR IN THE QUEUE")));
    }

    private JobEntry active(String name) {
        return find(name, jobs.active, "ACTIVE");
    }

    private JobEntry queued(String name) {
        return find(name, jobs.queued(), "IN THE QUEUE");
    }

    private static JobEntry find(String name, List<JobEntry> among, String where) {
        return among.stream()
                .filter(job -> job.name().equals(name))
                .findFirst()
                .or(() -> among.stream().filter(job -> isCalled(job, name)).findFirst())
                .orElseThrow(() -> new Refusal("NO JOB " + name + " IS " + where));
    }

    private static boolean isCalled(JobEntry job, String name) {
        return name.equals(job.name())
                || name.equals("#" + job.number)
                || (job.slot() > 0 && name.matches("0?" + job.slot()));
    }

    private static void requireTypable(String text) {
        if (!text.chars().allMatch(Ebcdic::canEncode)) {
            throw new Refusal("THAT HAS A CHARACTER THAT EBCDIC LACKS");
        }
    }

    private static Status.Unit unit(Drives.Mounted mounted) {
        DeviceState drive = mounted.drive().state();
        return new Status.Unit(
                mounted.address(),
                drive.kind() == DeviceState.Kind.TAPE,
                drive.type(),
                mounted.serial(),
                drive.writeProtected(),
                drive.position(),
                drive.length(),
                drive.operations(),
                drive.busyMicroseconds());
    }

    private static Optional<Status.Registers> registers(JobEntry job) {
        Processor processor = job.processor();
        return processor == null
                ? Optional.empty()
                : Optional.of(new Status.Registers(
                        job.name(),
                        processor.psw(),
                        IntStream.range(0, 16).mapToObj(processor::register).toList()));
    }
}
