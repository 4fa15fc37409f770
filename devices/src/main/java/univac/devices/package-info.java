/** Channels and their units: each obeys command words, takes its rated time, and declares its state. */
package univac.devices;
