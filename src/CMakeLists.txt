# Each folder may use only those above it.
lh_library(model PkgConfig::GLIB m)
lh_library(solve lh-model PkgConfig::GSL)
lh_library(analysis lh-solve)
lh_library(fit lh-analysis)

lh_library(io lh-fit PkgConfig::GIO PkgConfig::FORMATS ${CSV_LIBRARY})
lh_resources(io resources/examples/* data/pelts/*)

lh_library(plot lh-io PkgConfig::DRAWING)
lh_registry(plot views)

lh_library(cli lh-plot)
lh_registry(cli commands)
add_executable(lynxhare-cli cli/main.c)
target_link_libraries(lynxhare-cli PRIVATE lh-cli)
