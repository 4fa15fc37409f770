package univac.console;

import java.util.List;
import org.apiguardian.api.API;
import univac.codes.message.Message;
import univac.console.bare.BareMessage;
import univac.console.operator.ConsoleMessage;
import univac.system.messages.MessageSource;
import univac.u9300.message.SmallMessage;

/** Enters this module's messages in the catalogue. */
@API(status = API.Status.INTERNAL)
public final class ConsoleMessages implements MessageSource {
    @Override
    public List<Class<? extends Message>> enums() {
        return List.of(ConsoleMessage.class, BareMessage.class, SmallMessage.class);
    }
}
