package dev.quoin.api.drops;

import dev.quoin.api.QuoinException;

/** A call about drops that was turned down, and changed nothing. Catch a subclass to tell the reasons apart. */
public abstract class DropException extends QuoinException {
    private static final long serialVersionUID = 1L;

    private DropException(Kind kind, String message) {
        super(kind, message);
    }

    /** No drop has the id. */
    public static final class UnknownDrop extends DropException {
        private static final long serialVersionUID = 1L;

        public UnknownDrop(String id) {
            super(Kind.NOT_FOUND, "there is no drop with the id \"" + id + "\"");
        }
    }

    /** No installed bundle provides the type. */
    public static final class UnknownType extends DropException {
        private static final long serialVersionUID = 1L;

        public UnknownType(String type) {
            super(Kind.INVALID, "the drop type \"" + type + "\" is not registered");
        }
    }

    /** No tag has the id. */
    public static final class UnknownTag extends DropException {
        private static final long serialVersionUID = 1L;

        public UnknownTag(String id) {
            super(Kind.NOT_FOUND, "there is no tag with the id \"" + id + "\"");
        }
    }

    /** No file has the id. */
    public static final class UnknownFile extends DropException {
        private static final long serialVersionUID = 1L;

        public UnknownFile(String id) {
            super(Kind.NOT_FOUND, "there is no file with the id \"" + id + "\"");
        }
    }

    /** Data is missing or malformed. A drop type throws this to turn down what it is given. */
    public static final class InvalidData extends DropException {
        private static final long serialVersionUID = 1L;

        public InvalidData(String message) {
            super(Kind.INVALID, message);
        }
    }
}
