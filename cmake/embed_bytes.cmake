# cmake -DINPUT=file -DOUTPUT=source -DFUNCTION=name -P embed_bytes.cmake
# Writes a source file whose function returns the bytes of a binary file.
file(READ ${INPUT} digits HEX)
string(REGEX REPLACE "(..)" "\\\\x\\1" escapes ${digits})
file(SIZE ${INPUT} size)
file(WRITE ${OUTPUT} "#include <string_view>\nnamespace ssggen {\n"
  "std::string_view ${FUNCTION}() { return {\"${escapes}\", ${size}}; }\n}\n")
