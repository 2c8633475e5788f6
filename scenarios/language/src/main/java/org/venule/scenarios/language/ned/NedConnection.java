package org.venule.scenarios.language.ned;

/**
 * A connection in one direction.
 *
 * @param channel its parameters; the type is {@code ned.IdealChannel} where none is named
 * @param where its file and line
 */
public record NedConnection(Endpoint from, Endpoint to, NedModule channel, String where) {
    /**
     * A gate of a module.
     *
     * @param half {@code $i} or {@code $o} for a gate that goes both ways, and else empty
     * @param index -1 for a gate that is in no vector
     */
    public record Endpoint(NedModule module, String gate, String half, int index) {
        /** The same for both directions, such as {@code port[2]}. */
        public String name() {
            return gate + brackets();
        }

        private String brackets() {
            return index < 0 ? "" : "[" + index + "]";
        }

        /** As OMNeT++ names it in a path, such as {@code rsu[0].port$o[2]}. */
        @Override
        public String toString() {
            return module.below(gate + half + brackets());
        }
    }
}
