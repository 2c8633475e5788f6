package org.venule.strategies.transport;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** The calls of the C library that Java lacks: it can neither make a named pipe nor use one without blocking. */
final class Posix {
    static final int O_RDONLY = 0;
    static final int O_WRONLY = 1;
    static final int O_NONBLOCK = Platform.isLinux() ? 0x800 : 0x4;

    static final int ENOENT = 2;
    static final int EINTR = 4;
    static final int ENXIO = 6;
    static final int EEXIST = 17;
    static final int EPIPE = 32;
    static final int EAGAIN = Platform.isLinux() ? 11 : 35;

    static {
        Native.register(Platform.C_LIBRARY_NAME);
    }

    private Posix() {}

    static native int mkfifo(String path, int mode);

    static native int open(String path, int flags);

    static native long read(int descriptor, Pointer buffer, long count);

    static native long write(int descriptor, Pointer buffer, long count);

    static native int close(int descriptor);

    static native int unlink(String path);

    static native int setenv(String name, String value, int overwrite);

    static native String strerror(int error);
}
