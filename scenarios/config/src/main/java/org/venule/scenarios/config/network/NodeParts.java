package org.venule.scenarios.config.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.phy.ieee80211p.Nic80211p;
import org.venule.scenarios.config.nics.NicTypes;
import org.venule.scenarios.language.ned.NedModule;

/**
 * The submodules of a node's NED type, sorted into what Venule builds. They are told by their types, so they may have
 * any name. Every simple module that is no part of Veins' node is an application, and so is a simple module that is a
 * node by itself.
 */
final class NodeParts {
    private static final Set<String> MOBILITIES = Set.of("BaseMobility", "TraCIMobility", "");
    private static final Set<String> LOGICS = Set.of("TraCITrafficLightSimpleLogic", "");

    private final NedModule node;
    private final List<NedModule> applications = new ArrayList<>();
    private final List<NedModule> foreign = new ArrayList<>();
    private final Map<String, String> aliases = new HashMap<>();
    private @Nullable NedModule mobility;
    private @Nullable NedModule nic;
    private String nicType = "";

    NodeParts(NedModule node) {
        this.node = node;
        if (!node.isCompound()) {
            applications.add(node);
        }
        node.submodules().forEach(this::sort);
        if (!applications.isEmpty()
                && applications.stream().noneMatch(each -> nameOf(each).equals(ApplicationChoice.USUAL_MODULE))) {
            aliases.put(ApplicationChoice.USUAL_MODULE, nameOf(applications.get(0)));
        }
    }

    /** Whether a compound module is a node, and no group of nodes. */
    static boolean isNode(NedModule module) {
        List<NedModule> parts = module.submodules();
        return parts.stream().anyMatch(part -> isNic(part) || part.isA("IMobility") || part.isA("IBaseApplLayer"))
                || !parts.isEmpty() && parts.stream().noneMatch(NedModule::isCompound);
    }

    private static boolean isNic(NedModule module) {
        return module.isA("INic80211p")
                || module.isCompound() && module.submodules().stream().anyMatch(part -> part.isA("IWirelessPhy"));
    }

    private void sort(NedModule part) {
        if (part.isA("IMobility")) {
            mobility = theOnly(mobility, part, "Remove one of them.");
            aliases.put("mobility", nameOf(part));
            aliases.put("veinsmobility", nameOf(part));
            keepIfForeign(part, MOBILITIES);
        } else if (isNic(part)) {
            nic = theOnly(nic, part, "Keep one, and name all of the node's NICs in its nicType.");
            aliases.put("nic", nameOf(part));
            nicType = part.isCompound() ? sortNic(part) : part.typeName();
        } else if (part.isA("ITrafficLightLogic")) {
            keepIfForeign(part, LOGICS);
        } else if (part.isCompound()) {
            throw new InputException(
                    part.where(),
                    "Venule cannot build " + part.path() + ", a compound module of the type " + part.typeName(),
                    "A node has simple modules, a NIC and a mobility. Port this one as one application, and declare "
                            + "it as a simple module.");
        } else if (part.typeName().isEmpty() && !part.isA("IBaseApplLayer")) {
            // As in OMNeT++ 6, an empty string leaves the module out.
            if (part.typeParameter().flatMap(type -> type.at(part.index())).isEmpty()) {
                throw new InputException(
                        part.where(),
                        "nothing chooses the type of " + part.path(),
                        "Set it in the ini file, or choose a config that does with -c.");
            }
        } else if (!part.className().equals("TraCITrafficLightInterface")) {
            applications.add(part);
        }
    }

    private NedModule theOnly(@Nullable NedModule earlier, NedModule part, String remedy) {
        if (earlier != null) {
            throw new InputException(
                    part.where(), "Venule cannot build " + part.path() + " beside " + nameOf(earlier), remedy);
        }
        return part;
    }

    private void keepIfForeign(NedModule part, Set<String> builtIn) {
        if (!builtIn.contains(part.className())) {
            foreign.add(part);
        }
    }

    /** A NIC with other layers than Veins' needs a Java class of its own name. */
    private String sortNic(NedModule card) {
        List<NedModule> layers = card.submodules();
        Optional<NedModule> phy = layer(layers, "PhyLayer80211p");
        Optional<NedModule> mac = layer(layers, "Mac1609_4");
        if (layers.size() != 2 || phy.isEmpty() || mac.isEmpty()) {
            if (NicTypes.isBuiltIn(card.typeName())) {
                layers.forEach(layer -> keepIfForeign(layer, Set.of("PhyLayer80211p", "Mac1609_4")));
            }
            return card.typeName();
        }
        aliases.put("nic.phy80211p", phy.get().name());
        aliases.put("nic.mac1609_4", mac.get().name());
        return Nic80211p.NAME;
    }

    private static Optional<NedModule> layer(List<NedModule> layers, String className) {
        return layers.stream()
                .filter(layer -> layer.className().equals(className))
                .findFirst();
    }

    /** The path of a part below the node, which is empty for the node itself. */
    String nameOf(NedModule part) {
        String path = part.pathOfVector();
        return path.substring(Math.min(path.length(), node.pathOfVector().length() + 1))
                .replace("#", Integer.toString(part.index()));
    }

    boolean isOf(NedModule module) {
        return node.equals(module);
    }

    List<NedModule> applications() {
        return applications;
    }

    /** The parts whose class Venule does not have, and which no application can replace. */
    List<NedModule> foreign() {
        return foreign;
    }

    /** What the modules that the catalogue names are called in this node. */
    Map<String, String> aliases() {
        return aliases;
    }

    Optional<NedModule> mobility() {
        return Optional.ofNullable(mobility);
    }

    /** As {@code nicType} would name the node's NICs. */
    String nicType() {
        return nicType;
    }

    /** The file and line of the NIC, or else of the node. */
    String whereIsNic() {
        return nic == null ? node.where() : nic.where();
    }
}
