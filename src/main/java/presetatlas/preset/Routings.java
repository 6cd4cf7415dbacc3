package presetatlas.preset;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The slots of a modulation matrix. A routing is a source and a destination, in whichever slot. The other components
 * are patterns of ids, in which {@code {i}} stands for the slot's number.
 *
 * @param count how many slots there are, numbered from 1
 * @param source categorical, with the same choices in every slot; the first is none
 * @param destination likewise. A choice that is a parameter's id means that parameter
 * @param amount 0 when the routing has no effect
 * @param options the slot's other parameters, such as its polarity
 */
@API(status = STABLE, since = "0.3.0")
public record Routings(int count, String source, String destination, String amount, List<String> options) {
    public Routings {
        options = List.copyOf(options);
        if (count < 1) {
            throw new IllegalArgumentException("routings: count must be 1 or more");
        }
    }
}
