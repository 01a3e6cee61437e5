// The components are shipped uncompiled, and get their types here.
import type { AnyMessage, ProviderSource, ValuesProp } from '@t18n/core/components/types.js'
import type {
  Component,
  ComponentConstructorOptions,
  ComponentInternals,
  Snippet,
  SvelteComponent,
} from 'svelte'
import ProviderFile from './I18nProvider.svelte'
import RenderFile from './Render.svelte'
import TransFile from './Trans.svelte'

export interface I18nProviderProps extends ProviderSource {
  children?: Snippet
  /** What shows until `load` has given the first language. */
  fallback?: Snippet
}

/** What stands for a tag. It may leave out either parameter. */
type Tag = Snippet<[children: Snippet, attributes: Record<string, string>]>

type TagsOf<Of extends AnyMessage> = string extends Of['$tags']
  ? // Without generated types any name is a tag, and that takes in `of` and `values`.
    Record<string, Tag | object | string | number | undefined>
  : { [Name in NonNullable<Of['$tags']>]?: Tag }

export type TransProps<Of extends AnyMessage> = {
  /** The message, uncalled: `t.accept`. */
  of: Of
} & ValuesProp<Of, Snippet> &
  TagsOf<Of>

/** The form in which Svelte's tools read a generic component. */
interface TransComponent {
  new <Of extends AnyMessage>(
    options: ComponentConstructorOptions<TransProps<Of>>,
  ): SvelteComponent<TransProps<Of>> & { $$bindings?: '' }
  <Of extends AnyMessage>(internals: ComponentInternals, props: TransProps<Of>): object
}

/** Gives translations to `useI18n` in the components below it. */
export const I18nProvider = ProviderFile as Component<I18nProviderProps>

/** Renders a message whose tags are snippets, and whose values may be snippets. */
export const Trans = TransFile as unknown as TransComponent

/** Does what `{@render}` does, which Svelte does not allow in a component that has a `<slot>`. */
export const Render = RenderFile as Component<{ of: Snippet }>
