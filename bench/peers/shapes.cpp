// Draws the batches that native-shapes.ts writes to its input, with AGG or with Cairo, on 8-bit
// pixels. For each it prints the best time in microseconds, and the sum of the lights drawn.
// Both libraries keep their default precision for curves, which is coarser than oledkit's.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

using Figure = std::vector<double>;
using Pixels = std::vector<unsigned char>;

enum Kind { OPEN, LOOP, CURVES, BOX, ELLIPSE, ARC, SECTOR };
const std::vector<std::string> KINDS = {"open", "loop", "curves", "box", "ellipse", "arc", "sector"};

struct Batch {
  Kind kind;
  bool antialias, roundCap, roundJoin;
  // A light of 0 is not drawn, and a dash of 0 is solid.
  int fill, stroke;
  double width, dash[2];
  std::vector<Figure> figures;
};

#ifdef WITH_LIBAGG
#include <agg_arc.h>
#include <agg_conv_curve.h>
#include <agg_conv_dash.h>
#include <agg_conv_stroke.h>
#include <agg_ellipse.h>
#include <agg_path_storage.h>
#include <agg_pixfmt_gray.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_scanline.h>
#include <agg_rounded_rect.h>
#include <agg_scanline_bin.h>
#include <agg_scanline_p.h>

// Every stage is made once, so that no shape allocates.
class Painter {
  using Curves = agg::conv_curve<agg::path_storage>;
  const Batch &batch;
  agg::rendering_buffer buffer;
  agg::pixfmt_gray8 format{buffer};
  agg::renderer_base<agg::pixfmt_gray8> renderer{format};
  agg::rasterizer_scanline_aa<> rasterizer;
  agg::scanline_p8 smoothLine;
  agg::scanline_bin crispLine;
  agg::path_storage path;
  Curves curves{path};
  agg::conv_dash<Curves> dashes{curves};
  agg::conv_stroke<Curves> solid{curves};
  agg::conv_stroke<agg::conv_dash<Curves>> dashed{dashes};

  template <class Stroke> void setUp(Stroke &stroke) {
    stroke.width(batch.width);
    stroke.line_cap(batch.roundCap ? agg::round_cap : agg::butt_cap);
    stroke.line_join(batch.roundJoin ? agg::round_join : agg::miter_join_revert);
  }

  template <class Source> void render(Source &source, int light) {
    const agg::gray8 color(light);
    rasterizer.reset();
    rasterizer.add_path(source);
    if (batch.antialias) agg::render_scanlines_aa_solid(rasterizer, smoothLine, renderer, color);
    else agg::render_scanlines_bin_solid(rasterizer, crispLine, renderer, color);
  }

  void trace(const Figure &at) {
    path.remove_all();
    if (batch.kind == BOX && at[4] == 0) {
      path.move_to(at[0], at[1]);
      path.hline_to(at[2]);
      path.vline_to(at[3]);
      path.hline_to(at[0]);
    } else if (batch.kind == BOX) {
      agg::rounded_rect box(at[0], at[1], at[2], at[3], at[4]);
      path.concat_path(box);
    } else if (batch.kind == ELLIPSE) {
      agg::ellipse ellipse(at[0], at[1], at[2], at[3]);
      path.concat_path(ellipse);
    } else if (batch.kind >= ARC) {
      agg::arc arc(at[0], at[1], at[2], at[3], at[4], at[5]);
      path.concat_path(arc);
      if (batch.kind == SECTOR) path.line_to(at[0], at[1]);
    } else {
      path.move_to(at[0], at[1]);
      for (size_t i = 2; i < at.size(); i += batch.kind == CURVES ? 6 : 2) {
        if (batch.kind != CURVES) path.line_to(at[i], at[i + 1]);
        else path.curve4(at[i], at[i + 1], at[i + 2], at[i + 3], at[i + 4], at[i + 5]);
      }
      if (batch.kind != OPEN) path.close_polygon();
    }
  }

public:
  Painter(Pixels &pixels, int width, int height, const Batch &batch)
      : batch(batch), buffer(pixels.data(), width, height, width) {
    if (!batch.antialias) rasterizer.gamma(agg::gamma_threshold(0.5));
    dashes.add_dash(batch.dash[0], batch.dash[1]);
    setUp(solid);
    setUp(dashed);
  }

  void draw(const Figure &at) {
    if (batch.kind == BOX && at[4] == 0 && !batch.antialias) {
      return renderer.copy_bar(at[0], at[1], at[2] - 1, at[3] - 1, agg::gray8(batch.fill));
    }
    trace(at);
    if (batch.fill) render(curves, batch.fill);
    if (batch.stroke && batch.dash[0]) render(dashed, batch.stroke);
    else if (batch.stroke) render(solid, batch.stroke);
  }
};
#else
#include <cairo.h>
#include <cmath>

class Painter {
  const Batch &batch;
  cairo_t *context;

  void trace(const Figure &at) {
    if (batch.kind == BOX && at[4] == 0) {
      cairo_rectangle(context, at[0], at[1], at[2] - at[0], at[3] - at[1]);
    } else if (batch.kind == BOX) {
      for (int corner = 0; corner < 4; corner++) {
        const double x = corner == 0 || corner == 3 ? at[2] - at[4] : at[0] + at[4];
        const double y = corner < 2 ? at[3] - at[4] : at[1] + at[4];
        cairo_arc(context, x, y, at[4], corner * M_PI_2, (corner + 1) * M_PI_2);
      }
    } else if (batch.kind >= ELLIPSE) {
      if (batch.kind == SECTOR) cairo_move_to(context, at[0], at[1]);
      cairo_translate(context, at[0], at[1]);
      cairo_scale(context, 1, at[3] / at[2]);
      cairo_arc(context, 0, 0, at[2], at[4], at[5]);
      cairo_identity_matrix(context);
    } else {
      cairo_move_to(context, at[0], at[1]);
      for (size_t i = 2; i < at.size(); i += batch.kind == CURVES ? 6 : 2) {
        if (batch.kind != CURVES) cairo_line_to(context, at[i], at[i + 1]);
        else cairo_curve_to(context, at[i], at[i + 1], at[i + 2], at[i + 3], at[i + 4], at[i + 5]);
      }
    }
    if (batch.kind != OPEN && batch.kind != ARC) cairo_close_path(context);
  }

  void useLight(int light) { cairo_set_source_rgba(context, 0, 0, 0, light / 255.0); }

public:
  Painter(Pixels &pixels, int width, int height, const Batch &batch) : batch(batch) {
    auto surface =
        cairo_image_surface_create_for_data(pixels.data(), CAIRO_FORMAT_A8, width, height, width);
    context = cairo_create(surface);
    cairo_surface_destroy(surface);
    // An A8 surface holds the light as alpha, which this operator mixes by coverage.
    cairo_set_operator(context, CAIRO_OPERATOR_SOURCE);
    cairo_set_antialias(context, batch.antialias ? CAIRO_ANTIALIAS_DEFAULT : CAIRO_ANTIALIAS_NONE);
    cairo_set_line_width(context, batch.width);
    cairo_set_miter_limit(context, 4);
    if (batch.roundCap) cairo_set_line_cap(context, CAIRO_LINE_CAP_ROUND);
    if (batch.roundJoin) cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
    if (batch.dash[0]) cairo_set_dash(context, batch.dash, 2, 0);
  }

  ~Painter() { cairo_destroy(context); }

  void draw(const Figure &at) {
    trace(at);
    if (batch.fill) useLight(batch.fill), cairo_fill_preserve(context);
    if (batch.stroke) useLight(batch.stroke), cairo_stroke_preserve(context);
    cairo_new_path(context);
  }
};
#endif

int main() {
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;
  int width, height;
  double seconds;
  std::cin >> width >> height >> seconds;
  for (std::string kind; std::cin >> kind;) {
    Batch batch;
    size_t count, length;
    batch.kind = Kind(std::find(KINDS.begin(), KINDS.end(), kind) - KINDS.begin());
    std::cin >> batch.antialias >> batch.roundCap >> batch.roundJoin >> batch.fill >> batch.stroke;
    std::cin >> batch.width >> batch.dash[0] >> batch.dash[1] >> count >> length;
    batch.figures.assign(count, Figure(length));
    for (Figure &figure : batch.figures) {
      for (double &number : figure) std::cin >> number;
    }

    Pixels pixels(width * height);
    Painter painter(pixels, width, height, batch);
    double best = 1e9;
    long sum = -1;
    for (const auto start = Clock::now(); Seconds(Clock::now() - start).count() < seconds;) {
      const auto before = Clock::now();
      for (const Figure &figure : batch.figures) painter.draw(figure);
      best = std::min(best, Seconds(Clock::now() - before).count());
      if (sum < 0) sum = std::accumulate(pixels.begin(), pixels.end(), 0L);
    }
    std::cout << 1e6 * best << ' ' << sum << '\n';
  }
}
