package diag

// LibraryCycle is the code for libraries that cannot be compiled before each other.
const LibraryCycle Code = "library-cycle"
