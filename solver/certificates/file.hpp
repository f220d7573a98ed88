#pragma once

#include "ssggen/certificate.hpp"
#include "support/output_file.hpp"
#include "support/source.hpp"

namespace ssggen {

Certificate parse_certificate(const Source& source);

/// Leaves the commit to the caller.
void write_certificate(const Certificate& certificate, OutputFile& out);

}  // namespace ssggen
