<svelte:options runes preserveWhitespace={false} />

<script>
import { nodesOf } from './nodes.js'

const { of, values, ...tags } = $props()
</script>

<!-- White space between these blocks would show in the message. -->
{#snippet content(nodes)}
  {#each nodes as node}
    {#if typeof node === 'string'}
      {node}
    {:else if node.value}
      {@render node.value()}
    {:else if node.snippet}
      {#snippet children()}{@render content(node.children)}{/snippet}
      {@render node.snippet(children, node.attributes)}
    {:else if node.isVoid}
      <svelte:element this={node.tag} {...node.attributes} />
    {:else if node.text !== undefined}
      <svelte:element this={node.tag} xmlns={node.xmlns} {...node.attributes}>{node.text}</svelte:element>
    {:else}
      <svelte:element this={node.tag} xmlns={node.xmlns} {...node.attributes}>{@render content(node.children)}</svelte:element>
    {/if}
  {/each}
{/snippet}

{@render content(nodesOf({ of, values }, tags))}
