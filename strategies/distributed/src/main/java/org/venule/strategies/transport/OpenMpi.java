package org.venule.strategies.transport;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;

/**
 * The functions of Open MPI 3 to 5 that the transport needs: {@code commRank} is {@code MPI_Comm_rank}, and so on.
 * Handles are pointers, which is Open MPI's choice and not the standard's. By default MPI ends the job on any error, so
 * the functions' results are left out.
 */
final class OpenMpi {
    static final int THREAD_FUNNELED = 1;
    /** More than an {@code MPI_Status} takes. */
    static final int STATUS_BYTES = 64;

    private OpenMpi() {}

    /** Binds the functions, and returns the library, whose variables are the predefined handles. */
    static NativeLibrary load() {
        // These network libraries would replace the handler of SIGSEGV, which the JVM needs in a healthy run.
        Posix.setenv("IPATH_NO_BACKTRACE", "1", 0);
        Posix.setenv("HFI_NO_BACKTRACE", "1", 0);
        Posix.setenv("UCX_ERROR_SIGNALS", "", 0);
        FunctionMapper names = (library, method) -> "MPI_"
                + Character.toUpperCase(method.getName().charAt(0))
                + method.getName().substring(1).replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        try {
            NativeLibrary library = NativeLibrary.getInstance(
                    Platform.isLinux() ? "libmpi.so.40" : "mpi", Map.of(Library.OPTION_FUNCTION_MAPPER, names));
            Native.register(OpenMpi.class, library);
            return library;
        } catch (UnsatisfiedLinkError missing) {
            throw new InputException(
                    "--transport",
                    "the library of Open MPI cannot be loaded: "
                            + String.valueOf(missing.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    "Install it (apt install openmpi-bin), or load its module so that it is on LD_LIBRARY_PATH.");
        }
    }

    static native void initThread(@Nullable Pointer argc, @Nullable Pointer argv, int required, Pointer provided);

    static native void commRank(Pointer communicator, Pointer rank);

    static native void commSize(Pointer communicator, Pointer size);

    static native void isend(
            Pointer buffer, int count, Pointer type, int target, int tag, Pointer communicator, Pointer request);

    static native void irecv(
            Pointer buffer, int count, Pointer type, int source, int tag, Pointer communicator, Pointer request);

    static native void test(Pointer request, Pointer done, Pointer status);

    static native void getCount(Pointer status, Pointer type, Pointer count);

    static native void cancel(Pointer request);

    static native void wait(Pointer request, Pointer status);
}
