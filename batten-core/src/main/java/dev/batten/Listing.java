package dev.batten;

import dev.batten.MethodInfo.Family;
import dev.batten.catalogue.internal.Catalogue;
import java.util.ArrayList;
import java.util.List;

/** The catalogues of the families that one parser serves, with their public descriptions. */
final class Listing<M> {
    private final Catalogue<M> all = new Catalogue<>();
    private final List<MethodInfo> infos = new ArrayList<>();

    Listing<M> with(Family family, Catalogue<M> catalogue) {
        all.addAll(catalogue);
        for (Catalogue.Entry<M> entry : catalogue.entries()) {
            infos.add(new MethodInfo(family, entry));
        }
        return this;
    }

    M parse(String spec) {
        return all.parse(spec);
    }

    List<MethodInfo> infos() {
        return List.copyOf(infos);
    }
}
