target_sources(divscope_core PRIVATE
    archive.cpp bytes.cpp dataset.cpp encoding.cpp join.cpp nodes.cpp preview.cpp reading.cpp text.cpp
    formats/dimacs.cpp formats/edge_list.cpp formats/epanet.cpp formats/formats.cpp formats/gexf.cpp formats/gml.cpp
    formats/gml_tokens.cpp formats/graphml.cpp formats/matrix.cpp formats/matrix_market.cpp formats/metis.cpp
    formats/neighbour_lists.cpp formats/pajek.cpp formats/set_cover.cpp formats/unread.cpp formats/xml.cpp
    tables/decimal_mark.cpp tables/edge_layout.cpp tables/id_spelling.cpp tables/matrix_layout.cpp tables/rows.cpp
    tables/sample.cpp tables/separator.cpp tables/stated_size.cpp tables/vertex_layout.cpp)
