package indoor.procedure;

import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;

/** The columns that a call yields. Neo4j converts the others too, so a costly one is best left empty. */
@FunctionalInterface
interface Yielded {
    Yielded ALL = column -> true;

    boolean has(String column);

    static Yielded by(ProcedureCallContext call) {
        return call.isCalledFromCypher() ? call.outputFields().toList()::contains : ALL;
    }
}
