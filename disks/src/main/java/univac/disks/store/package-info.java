/**
 * The bytes under every image, and what keeps them safe: locks, the undo record and the shadow. Nothing here knows of
 * tracks, blocks or labels. {@link univac.disks.store.ImageStore} puts the parts together.
 */
@API(status = API.Status.INTERNAL)
package univac.disks.store;

import org.apiguardian.api.API;
