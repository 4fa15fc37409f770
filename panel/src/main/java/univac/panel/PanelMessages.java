package univac.panel;

import java.util.List;
import univac.codes.message.Message;
import univac.panel.machine.PanelMessage;
import univac.system.messages.MessageSource;

/** Enters this module's messages in the catalogue. */
public final class PanelMessages implements MessageSource {
    @Override
    public List<Class<? extends Message>> enums() {
        return List.of(PanelMessage.class);
    }
}
