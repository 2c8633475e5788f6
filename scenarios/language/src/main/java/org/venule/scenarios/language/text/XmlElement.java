package org.venule.scenarios.language.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;

/** An element of an XML document that knows where it was written. Tags compare ignoring case, as in OMNeT++. */
public final class XmlElement {
    private final String tag;
    private final Map<String, String> attributes;
    private final String where;
    private final Path directory;
    private final @Nullable XmlElement parent;
    private final List<XmlElement> children = new ArrayList<>();

    XmlElement(String tag, Map<String, String> attributes, String where, Path directory, @Nullable XmlElement parent) {
        this.tag = tag;
        this.attributes = attributes;
        this.where = where;
        this.directory = directory;
        this.parent = parent;
    }

    XmlElement addChild(String childTag, Map<String, String> childAttributes, String childWhere) {
        XmlElement child = new XmlElement(childTag, childAttributes, childWhere, directory, this);
        children.add(child);
        return child;
    }

    /** The root's parent is the document, which has none. */
    @Nullable
    XmlElement parent() {
        return parent;
    }

    public String tag() {
        return tag;
    }

    public boolean is(String otherTag) {
        return tag.equalsIgnoreCase(otherTag);
    }

    /** The file and line. */
    public String where() {
        return where;
    }

    /** What paths in this element are relative to. */
    public Path directory() {
        return directory;
    }

    public List<XmlElement> children() {
        return Collections.unmodifiableList(children);
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    public String required(String name) {
        String value = attributes.get(name);
        if (value == null) {
            throw new InputException(where, "<" + tag + "> has no attribute " + name, "Add " + name + "=\"...\".");
        }
        return value;
    }

    /** All elements with that tag from this one down, in document order. */
    public List<XmlElement> find(String wantedTag) {
        Set<XmlElement> all = new LinkedHashSet<>();
        collect(all);
        return all.stream().filter(element -> element.is(wantedTag)).toList();
    }

    void collect(Set<XmlElement> selfAndDescendants) {
        if (selfAndDescendants.add(this)) {
            for (XmlElement child : children) {
                child.collect(selfAndDescendants);
            }
        }
    }
}
