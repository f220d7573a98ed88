#pragma once

#include "ssggen/certificate.hpp"
#include "support/files/output_file.hpp"
#include "support/files/source.hpp"

namespace ssggen {

Certificate parse_certificate(const Source& source);

/// Leaves the commit to the caller.
void write_certificate(const Certificate& certificate, OutputFile& out);
/// The first `size` rows, as those from `offset` on of a longer one.
void write_certificate_part(const Certificate& certificate, State size, State offset,
                            OutputFile& out);

}  // namespace ssggen
