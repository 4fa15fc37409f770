package univac.console.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.EnumUtils;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.u9300.processor.SmallModel;

/** The names of the models and the engines on the command line. Each class reads them, and lists them for Tab. */
public final class Hardware {
    private Hardware() {}

    public static final class Models implements ITypeConverter<Model>, Iterable<String> {
        @Override
        public Model convert(String title) {
            return Model.titled(title)
                    .orElseThrow(() -> new TypeConversionException("the models are 9400 and 90/30, not '" + title + "'"
                            + (SmallModel.titled(title).isPresent() ? ", which only ipl and sperry run" : "")));
        }

        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Model.values()).map(Model::title).iterator();
        }
    }

    public static final class Engines implements ITypeConverter<Engine>, Iterable<String> {
        @Override
        public Engine convert(String name) {
            return Optional.ofNullable(EnumUtils.getEnumIgnoreCase(Engine.class, name))
                    .orElseThrow(() -> new TypeConversionException(
                            "there is no engine '" + name + "'; use interpreter or translator"));
        }

        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Engine.values())
                    .map(engine -> engine.name().toLowerCase(Locale.ROOT))
                    .iterator();
        }
    }
}
