package univac.panel.sound;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.openal.SOFTPauseDevice;
import org.lwjgl.system.MemoryUtil;

/** Plays sounds on the host's sound device. */
public final class OpenAlSpeaker implements Speaker {
    private static final int VOICES = 16;

    /** No two strokes of a machine sound quite alike. */
    private static final float PITCH_SPREAD = 0.08f;

    private static final long QUIET_NANOSECONDS = 3_000_000_000L;

    private final long device;
    private final long context;
    private final boolean canPause;
    private final Map<Sound, Integer> buffers = new EnumMap<>(Sound.class);
    private final int[] voices = new int[VOICES];
    private final Random random = new Random();
    private int nextVoice;
    private long lastPlayed = System.nanoTime();
    private boolean paused;

    private OpenAlSpeaker(long device, long context) {
        this.device = device;
        this.context = context;
        ALC10.alcMakeContextCurrent(context);
        ALCCapabilities capabilities = ALC.createCapabilities(device);
        AL.createCapabilities(capabilities);
        canPause = capabilities.ALC_SOFT_pause_device;
        AL10.alGenSources(voices);
    }

    /** Gives a silent speaker if the host has no sound device, or no library for one. */
    public static Speaker open() {
        if (isSurelySilent()) {
            return SILENT;
        }
        try {
            long device = ALC10.alcOpenDevice((ByteBuffer) null);
            if (device == MemoryUtil.NULL) {
                return SILENT;
            }
            long context = ALC10.alcCreateContext(device, (IntBuffer) null);
            if (context == MemoryUtil.NULL) {
                ALC10.alcCloseDevice(device);
                return SILENT;
            }
            return new OpenAlSpeaker(device, context);
        } catch (LinkageError | IllegalStateException missing) {
            return SILENT;
        }
    }

    @Override
    public void play(Sound sound) {
        if (paused) {
            SOFTPauseDevice.alcDeviceResumeSOFT(device);
            paused = false;
        }
        lastPlayed = System.nanoTime();
        int voice = voices[nextVoice];
        nextVoice = (nextVoice + 1) % VOICES;
        AL10.alSourceStop(voice);
        AL10.alSourcei(voice, AL10.AL_BUFFER, buffers.computeIfAbsent(sound, OpenAlSpeaker::buffer));
        AL10.alSourcef(voice, AL10.AL_PITCH, sound == Sound.BELL ? 1 : 1 + PITCH_SPREAD * (random.nextFloat() - 0.5f));
        AL10.alSourcePlay(voice);
    }

    @Override
    public void tend() {
        if (canPause && !paused && System.nanoTime() - lastPlayed > QUIET_NANOSECONDS) {
            SOFTPauseDevice.alcDevicePauseSOFT(device);
            paused = true;
        }
    }

    /** On a Linux with no sound card and no sound server, ALSA would write a page of errors before it gave up. */
    private static boolean isSurelySilent() {
        String sockets = System.getenv().getOrDefault("XDG_RUNTIME_DIR", "/run");
        return SystemUtils.IS_OS_LINUX
                && Stream.of("PULSE_SERVER", "PIPEWIRE_REMOTE", "ALSOFT_DRIVERS")
                        .noneMatch(System.getenv()::containsKey)
                && Stream.of(new File("/dev/snd"), new File(sockets, "pulse"), new File(sockets, "pipewire-0"))
                        .noneMatch(File::exists);
    }

    private static int buffer(Sound sound) {
        int buffer = AL10.alGenBuffers();
        AL10.alBufferData(buffer, AL10.AL_FORMAT_MONO16, sound.samples(), Sound.SAMPLES_A_SECOND);
        return buffer;
    }

    @Override
    public void close() {
        AL10.alDeleteSources(voices);
        buffers.values().forEach(AL10::alDeleteBuffers);
        ALC10.alcMakeContextCurrent(MemoryUtil.NULL);
        ALC10.alcDestroyContext(context);
        ALC10.alcCloseDevice(device);
    }
}
