/** What a person takes away from the room: paper as a PDF, a card as a picture, and decks. */
@API(status = API.Status.INTERNAL)
package univac.panel.keep;

import org.apiguardian.api.API;
