package univac.system.messages;

import java.util.List;
import univac.codes.message.Message;

/** The message enums of a module above this one. The catalogue finds it as a service. */
public interface MessageSource {
    List<Class<? extends Message>> enums();
}
