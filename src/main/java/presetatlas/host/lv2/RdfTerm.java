package presetatlas.host.lv2;

/**
 * The subject or object of a statement.
 *
 * @param datatype a literal's IRI, or its language behind an {@code @}; else empty
 */
record RdfTerm(Form form, String text, String datatype) {
    enum Form {
        IRI,
        BLANK,
        LITERAL
    }

    static RdfTerm iri(String iri) {
        return new RdfTerm(Form.IRI, iri, "");
    }

    static RdfTerm literal(String text, String datatype) {
        return new RdfTerm(Form.LITERAL, text, datatype);
    }
}
