package presetatlas.link.outbox;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A key pressed or, at velocity 0, released. */
@API(status = INTERNAL)
public record KeyEvent(int key, int velocity) {}
