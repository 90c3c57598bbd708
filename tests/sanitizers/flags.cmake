# What each value of LH_SANITIZE adds to every target.
set(flags_address -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
set(flags_thread -fsanitize=thread)
set(flags_fuzz ${flags_address} -fsanitize=fuzzer-no-link)
if(NOT DEFINED flags_${LH_SANITIZE})
  message(FATAL_ERROR "LH_SANITIZE is address, thread or fuzz, not ${LH_SANITIZE}")
endif()
add_compile_options(${flags_${LH_SANITIZE}} -O1 -g1 -fno-omit-frame-pointer)
add_link_options(${flags_${LH_SANITIZE}})
