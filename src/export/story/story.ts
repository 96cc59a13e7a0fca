import * as v from 'valibot';
import { shortlistSchema } from '../../analysis/priorities/shortlistOptions.ts';
import { periodPairSchema } from '../../analysis/change/timeline.ts';
import { pairSchema, zoneSchema } from '../../analysis/priorities/zoning.ts';
import { refitSchema } from '../project/savedInequality.ts';
import { whatIfSchema } from '../project/savedScenario.ts';

/** Each kind has its maker in `slideKinds.ts`. Saved projects hold these names, so none can be renamed. */
export const SLIDE_KINDS = [
  'headline',
  'map',
  'smoothing',
  'worst',
  'draws',
  'area',
  'checks',
  'shortlist',
  'compare',
  'inequality',
  'impact',
  'change',
  'groups',
] as const;

const slideSchema = v.object({
  /** Unique in its story. */
  id: v.string(),
  kind: v.picklist(SLIDE_KINDS),
  /** A slide with no measure, sex or k of its own follows the dashboard's, or the export's. */
  measure: v.optional(v.string()),
  sex: v.optional(v.picklist(['female', 'male', 'all'])),
  worst: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1_000_000))),
  /** One of the map's colourings. */
  colourBy: v.optional(v.string()),
  /** An area's identifier. An `area` slide with none shows the area that ranks worst. */
  area: v.optional(v.string()),
  /** How a `shortlist` slide chooses, and which two a `compare` slide shows. */
  shortlist: v.optional(shortlistSchema),
  pair: v.optional(pairSchema),
  /** The zones that a `compare` slide lists in its table. */
  zones: v.optional(v.array(zoneSchema)),
  /** The covariate of an `inequality` slide, with its result from a second fit, which is used while the main fit stands. */
  inequality: v.optional(v.object({ by: v.string(), refit: v.optional(refitSchema) })),
  /** The scenario of an `impact` slide. */
  whatIf: v.optional(whatIfSchema),
  /** The two periods of a `change` slide. */
  change: v.optional(periodPairSchema),
  /** The presenter's words, which replace those made from the data. */
  title: v.optional(v.string()),
  notes: v.optional(v.string()),
});

export const storySchema = v.object({
  slides: v.pipe(
    v.array(slideSchema),
    v.check((slides) => new Set(slides.map(({ id }) => id)).size === slides.length),
  ),
});

export type Slide = v.InferOutput<typeof slideSchema>;
export type SlideKind = Slide['kind'];
/** What to show, and in what order. Its figures are read from the analysis each time, but for a second fit's. */
export type Story = v.InferOutput<typeof storySchema>;

export function withSlide({ slides }: Story, slide: Omit<Slide, 'id'>, at = slides.length): Story {
  const taken = new Set(slides.map(({ id }) => id));
  let number = 1;
  while (taken.has(`${slide.kind}-${number}`)) number++;
  return { slides: [...slides.slice(0, at), { ...slide, id: `${slide.kind}-${number}` }, ...slides.slice(at)] };
}

export function withoutSlide({ slides }: Story, id: string): Story {
  return { slides: slides.filter((slide) => slide.id !== id) };
}

export function withSlideMoved(story: Story, id: string, to: number): Story {
  const moved = story.slides.filter((slide) => slide.id === id);
  const { slides } = withoutSlide(story, id);
  slides.splice(Math.max(0, to), 0, ...moved);
  return { slides };
}

export function withSlideChanged({ slides }: Story, id: string, change: Partial<Omit<Slide, 'id'>>): Story {
  return { slides: slides.map((slide) => (slide.id === id ? { ...slide, ...change } : slide)) };
}
