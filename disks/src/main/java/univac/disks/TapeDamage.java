package univac.disks;

import org.apiguardian.api.API;

/**
 * Damage that a reading has gone past.
 *
 * @param lost whether bytes were passed over, which may have been blocks or tape marks
 */
@API(status = API.Status.INTERNAL)
public record TapeDamage(String message, boolean lost) {}
