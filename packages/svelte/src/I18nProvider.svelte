<svelte:options runes preserveWhitespace={false} />

<script>
import { provide } from './provider.js'

const { children, fallback, ...source } = $props()
const provider = provide(() => source)
</script>

{#if provider.isLoading()}{@render fallback?.()}{:else}{@render children?.()}{/if}
